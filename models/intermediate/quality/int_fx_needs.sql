with

securities as (select * from {{ ref('int_securities') }}),
listings as (select * from {{ ref('int_listings') }}),
dividends as (select * from {{ ref('int_dividend_payments') }}),
parents as (select * from {{ ref('int_parents') }}),
positions as (select * from {{ ref('int_parent_positions') }}),
universe as (select * from {{ ref('int_universe') }}),
parent_returns as (select * from {{ ref('int_parent_weekly_returns') }}),
weeks as (select * from {{ ref('int_review_weeks') }}),
subjects as (select * from {{ ref('int_review_securities') }}),
fundamentals as (select * from {{ ref('int_known_fundamentals') }}),
issuers as (select * from {{ ref('int_issuer_market_values') }}),
spin_offs as (select * from {{ ref('int_spin_offs') }}),
tenders as (select * from {{ ref('int_tender_terms') }}),
scheduled as (select * from {{ ref('int_index_reviews') }}),
official as (select * from {{ ref('int_official_weights') }}),
growths as (select * from {{ ref('int_growths') }}),
candidates as (select * from {{ ref('int_parent_candidates') }}),
wanted as (select * from {{ ref('int_wanted_descriptors') }}),
formula_terms as (select * from {{ ref('int_formula_terms') }}),
hedged as (select * from {{ ref('stg_hedged_indexes') }}),

beta_weights as (
    select
        unnest(parent_returns.members_without_fx) as security_key,
        weeks.week_end - 7 as date
    from parent_returns
    inner join weeks on parent_returns.week_end = weeks.week_end and weeks.weeks_back < {{ var('beta_weeks') }}
    semi join scheduled on parent_returns.parent_id = scheduled.parent_id and weeks.data_date = scheduled.data_date
),

in_dollars as (
    select data_date from wanted
    where descriptor in ('market_value', 'issuer_value') or descriptor in (select descriptor from formula_terms)
),

measured as (
    select data_date, security_key from subjects
    union all
    select data_date, security_key from candidates
),

unconverted as (
    {%- for model, descriptor in {
        'int_traded_value': 'traded_value_3m', 'int_traded_ratio': 'traded_ratio_12m'
    }.items() %}
    select data_date, security_key, first_date_without_rate from {{ ref(model) }} as traded
    semi join {{ ref('int_data_dates') }} as days
        on traded.data_date = days.data_date and days.descriptor = '{{ descriptor }}' and days.is_for_rules
    where first_date_without_rate is not null
    {{ 'union all' if not loop.last }}
    {%- endfor %}
),

valuations as (
    select security_key, min(valid_from) as date, 'to value' as purpose from positions
    group by security_key
    union all
    select security_key, min(pricing_date) as date, 'to value' as purpose from universe
    group by security_key
    union all
    select distinct security_key, pricing_date as date, 'to value' as purpose from official
    union all
    select security_key, weights_pricing_date as date, 'on a weights day, to value' as purpose from growths
    semi join universe using (pricing_date, security_key)
    where growth is null
    union all
    select security_key, data_date as date, 'for the market value of' as purpose from subjects
    semi join in_dollars using (data_date)
    where price is not null and spot is null
    union all
    select security_key, first_date_without_rate as date, 'for the traded value of' as purpose from unconverted
    semi join measured using (data_date, security_key)
    union all
    select security_key, date, 'to weight, in the parent return that betas use,' as purpose from beta_weights
),

base_dates as (
    select parent_id as index_id, first_date as date from parents
    union all
    select scheduled.index_id, min(scheduled.review_date) as date
    from scheduled
    group by scheduled.index_id
),

-- What a hedge's underlying can take in at a month end is sized on the day before.
entrants as (
    select parent_id as index_id, security_key, valid_from as date from positions
    union all
    select scheduled.index_id, universe.security_key, universe.pricing_date as date
    from universe
    inner join scheduled using (parent_id, review_date)
    where universe.pricing_date = universe.review_date and not scheduled.is_official
    union all
    select index_id, security_key, pricing_date as date from official
    where pricing_date = review_date
),

needs as (
    select [listings.currency] as currencies, valuations.date, valuations.purpose, securities.security_id as subject
    from valuations
    inner join securities using (security_key)
    inner join listings
        on valuations.security_key = listings.security_key and {{ in_force('listings', 'valuations.date') }}

    union all
    select [currency, earlier_currency], valid_from, 'for the change of currency of', securities.security_id
    from listings
    inner join securities using (security_key)
    where conversion is null

    union all
    select [currency, paid_currency], effective_date, 'for a dividend of', securities.security_id
    from dividends
    inner join securities using (security_key)
    where amount is null and effective_date is not null

    union all
    select
        [subjects.currency, fundamentals.reporting_currency],
        subjects.data_date,
        'to convert the fundamentals of',
        subjects.security_id
    from fundamentals
    inner join subjects using (data_date, security_key)
    where fundamentals.to_quote_currency is null

    union all
    select issuers.currencies, data_date, 'to add up the share classes of', securities.security_id
    from issuers
    semi join measured using (data_date, security_key)
    inner join securities using (security_key)
    where len(issuers.currencies) > 1 or issuers.market_value is null

    union all
    select spin_offs.currencies, spin_offs.effective_date, 'for the spin-off of', children.security_id
    from spin_offs
    inner join securities as children on spin_offs.child_key = children.security_key
    where spin_offs.currencies[1] <> spin_offs.currencies[2]

    union all
    select [tenders.currency, tenders.bid_currency], tenders.cum_date, 'for the offer for', securities.security_id
    from tenders
    inner join securities using (security_key)
    where tenders.is_priced and tenders.currency <> tenders.bid_currency

    union all
    select [hedged.home_currency], base_dates.date, 'as the home currency of', hedged.index_id
    from hedged
    inner join base_dates on hedged.underlying_index_id = base_dates.index_id

    union all
    select [listings.currency], {{ add_business_days('entrants.date', -1) }}, 'to size the hedge of', hedged.index_id
    from entrants
    inner join listings on entrants.security_key = listings.security_key and {{ in_force('listings', 'entrants.date') }}
    inner join hedged on entrants.index_id = hedged.underlying_index_id
    inner join base_dates on entrants.index_id = base_dates.index_id and entrants.date > base_dates.date
    where entrants.date = {{ last_business_day_of_month('entrants.date') }}

    union all
    select [levels.currency], base_dates.date, 'for the official levels of', index_id
    from (select distinct index_id, currency from {{ ref('stg_official_levels') }}) as levels
    inner join base_dates using (index_id)
    union all
    select {{ text_list(var('level_currencies')) }}, date, 'by level_currencies, for', index_id
    from base_dates
)

-- Rates carry forward, so the earliest need of each currency is the one that can go unmet.
select
    currency,
    date,
    concat(needs.purpose, ' ', needs.subject) as purpose
from (select *, unnest(currencies) as currency from needs) as needs
where currency <> {{ base_currency() }} and currency <> 'LOCAL'
qualify row_number() over (partition by currency order by date, needs.purpose, needs.subject) = 1
