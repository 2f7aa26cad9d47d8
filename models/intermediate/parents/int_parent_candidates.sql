-- A parent built by rule, step 1: the securities that it can choose from at each review, with their figures.
--
--     candidate = in one of its countries and in its source, with a market value and a recent close, and still listed
--
-- A close in the last 30 days is recent. For a current member one in the last 180 will do, and it is then halted.

with

rules as (select * from {{ ref('int_parent_rules') }}),
calendar as (select * from {{ ref('int_review_calendar') }}),
span as (select * from {{ ref('int_market_span') }}),
securities as (select * from {{ ref('int_securities') }}),
traits as (select * from {{ ref('int_security_traits') }}),
prices as (select * from {{ ref('int_daily_prices') }}),
sources as (select * from {{ ref('int_supplied_spells') }}),
market_values as (select * from {{ ref('int_market_value') }}),
computed as (select * from {{ ref('int_market_descriptors') }}),
supplied as (select * from {{ ref('int_supplied_descriptors') }}),
starts as (select * from {{ ref('int_starts') }}),

reviews as (
    select
        rules.parent_id,
        rules.countries,
        rules.source_parent_id,
        calendar.review_date,
        calendar.data_date,
        least(calendar.review_date, span.last_date) as known_until
    from rules
    inner join calendar on rules.parent_id = calendar.index_id
    inner join span on calendar.data_date <= span.last_date
    anti join starts on rules.parent_id = starts.index_id and calendar.review_date < starts.built_from
    where coalesce(calendar.review_date >= rules.first_review_date, true)
),

-- A supplied figure replaces the computed one.
figures as (
    select
        {%- for descriptor in parent_descriptors() %}
        max({{ finite('coalesce(supplied.value, computed.value)') }}) filter (where descriptor = '{{ descriptor }}')
            as {{ descriptor }},
        {%- endfor %}
        data_date,
        security_key
    from (select * from computed semi join reviews using (data_date)) as computed
    full join (select * from supplied semi join reviews using (data_date)) as supplied
        using (data_date, security_key, descriptor)
    group by data_date, security_key
),

listed as (
    select
        reviews.parent_id,
        reviews.review_date,
        reviews.data_date,
        prices.security_key,
        traits.issuer_id,
        traits.country,
        prices.close_date,
        reviews.data_date - prices.close_date >= {{ var('parent_recent_close_days') }} as is_halted,
        sources.valid_from as in_source_since
    from reviews
    inner join prices on reviews.data_date = prices.date
    inner join securities on prices.security_key = securities.security_key
    inner join traits on prices.security_key = traits.security_key and {{ in_force('traits', 'reviews.data_date') }}
    left join sources
        on
            reviews.source_parent_id = sources.parent_id
            and prices.security_key = sources.security_key
            and {{ in_force('sources', 'reviews.review_date') }}
    where
        coalesce(list_contains(reviews.countries, traits.country), true)
        and (reviews.source_parent_id is null or sources.parent_id is not null)
        and reviews.data_date - prices.close_date < {{ var('parent_halt_days') }}
        and reviews.known_until < securities.exit_date
)

-- One whose market value lacks only an exchange rate stays, so that int_parent_refusals can name the rate.
select listed.*, figures.* exclude (data_date, security_key), market_values.currency
from listed
left join figures using (data_date, security_key)
left join market_values using (data_date, security_key)
where figures.market_value > 0 or (figures.market_value is null and market_values.currency is not null)
