{# For the rule checks alone. No model calls these, so a fault in a model cannot hide in the check of it too. #}

{# Two numbers are further apart than the tolerance, or one of them is missing. #}
{% macro differ(published, expected, tolerance='1e-10') -%}
    not coalesce(abs({{ published }} - ({{ expected }})) <= {{ tolerance }}, false)
{%- endmacro %}

{#
    An aggregate: how far two right z-scores of a set of values can be apart. The last digits of a mean depend on the
    order of the sum, which matters where the values are nearly equal. It can even decide whether the deviation is
    below 1e-12, and then there is no telling.
#}
{% macro z_score_tolerance(value) -%}
    {%- set rounding = '1e-15 * sum(abs(' ~ value ~ '))' -%}
    case
        when abs(stddev_pop({{ value }}) - 1e-12) <= {{ rounding }} then cast('infinity' as double)
        when stddev_pop({{ value }}) >= 1e-12 then 1e-9 + {{ rounding }} / stddev_pop({{ value }})
        else 1e-9
    end
{%- endmacro %}

{# The published reviews. `price_date` is the review date, or the last price date for a review that is yet to come. #}
{% macro published_reviews() -%}
    (
        select reviews.*, least(reviews.review_date, span.last_date) as price_date
        from {{ ref('reviews') }} as reviews
        cross join {{ ref('int_market_span') }} as span
    )
{%- endmacro %}

{# Each security's price in US dollars, where a condition on security_key and date holds. #}
{% macro dollar_prices(condition) -%}
    (
        select prices.security_key, prices.date, prices.price / listings.units_per_major / rates.spot as price
        from (select * from {{ ref('int_daily_prices') }} where {{ condition }}) as prices
        inner join {{ ref('int_listings') }} as listings
            on prices.security_key = listings.security_key and {{ in_force('listings', 'prices.date') }}
        left join {{ ref('int_currency_rates') }} as rates
            on listings.currency = rates.currency and prices.date = rates.date
    )
{%- endmacro %}

{#
    What a dollar in each security becomes from a review's weights day to its close: the move of its price in dollars,
    times the price adjustment factors in between. Where there is no row, the growth is 1. An official review has the
    growth of the scheduled review whose ranks it keeps.
#}
{% macro growth_since_the_weights_day() -%}
    (
        with
        lagged as (
            select
                index_id,
                review_date,
                if(reviews.kind = 'official', scheduled.weights_pricing_date, reviews.weights_date) as first_day,
                reviews.price_date as last_day
            from {{ published_reviews() }} as reviews
            inner join {{ ref('int_index_reviews') }} as scheduled using (index_id, review_date)
            where first_day < last_day
        ),
        prices as (
            select * from {{ dollar_prices('date in (select unnest([first_day, last_day]) from lagged)') }}
            where price > 0
        ),
        factors as (
            select first_day, last_day, security_key, product(adjustments.paf / adjustments.conversion) as paf
            from (select distinct first_day, last_day from lagged)
            inner join {{ ref('int_daily_adjustments') }} as adjustments
                on adjustments.date > first_day and adjustments.date <= last_day
            group by first_day, last_day, security_key
        )
        select
            index_id, review_date, ids.security_id,
            closing.price / opening.price * coalesce(factors.paf, 1) as growth
        from lagged
        inner join prices as opening on lagged.first_day = opening.date
        inner join prices as closing on lagged.last_day = closing.date and opening.security_key = closing.security_key
        inner join {{ ref('int_security_ids') }} as ids on opening.security_key = ids.security_key
        left join factors
            on
                opening.security_key = factors.security_key
                and lagged.first_day = factors.first_day
                and lagged.last_day = factors.last_day
    )
{%- endmacro %}

{#
    The members of each review with a number that only their group has, in the indexes that have a list of groupings in
    `setting`. Traits are those of the review date, and an attribute is the latest up to the data date.
#}
{% macro members_grouped_by(setting) -%}
    (
        with
        grouped_reviews as (
            select
                index_id, reviews.review_date, reviews.data_date, reviews.price_date,
                indexes.{{ setting }} as groupings
            from {{ published_reviews() }} as reviews
            inner join {{ ref('int_indexes') }} as indexes using (index_id)
            where indexes.{{ setting }} is not null
        ),
        latest as (
            select index_id, review_date, security_id, attribute, arg_max(value, (stated_date, value)) as value
            from (select *, unnest(groupings) as attribute from grouped_reviews)
            inner join {{ ref('stg_security_attributes') }} using (attribute)
            where date <= data_date
            group by index_id, review_date, security_id, attribute
        ),
        attributes as (
            select index_id, review_date, security_key, list_sort(list([attribute, value])) as stated
            from latest
            inner join {{ ref('int_securities') }} using (security_id)
            group by index_id, review_date, security_key
        )
        select
            index_id,
            review_date,
            security_id,
            dense_rank() over (
                order by
                    index_id,
                    review_date,
                    if(list_contains(groupings, 'region'), coalesce(regions.region, elsewhere.region), null),
                    if(list_contains(groupings, 'country'), traits.country, null),
                    if(list_contains(groupings, 'sector'), traits.gics_sector, null),
                    if(list_contains(groupings, 'sector_group'), traits.sector_group, null),
                    if(list_contains(groupings, 'currency'), traits.currency, null),
                    attributes.stated
            ) as group_number
        from {{ ref('factor_scores') }}
        inner join grouped_reviews using (index_id, review_date)
        inner join {{ ref('int_security_ids') }} as ids using (security_id)
        left join attributes using (index_id, review_date, security_key)
        inner join {{ ref('int_security_traits') }} as traits
            on ids.security_key = traits.security_key and {{ in_force('traits', 'grouped_reviews.price_date') }}
        left join {{ ref('int_index_regions') }} as regions using (index_id, country)
        left join (select index_id, region from {{ ref('int_index_regions') }} where country = '*') as elsewhere
            using (index_id)
    )
{%- endmacro %}
