-- Beyond the book: a descriptor that the table `descriptors` defines, such as free cash flow over assets.
--
--     value = the sum of the numerator's fields / the sum of the denominator's, all in US dollars

with

terms as (select * from {{ ref('int_formula_terms') }}),
fundamentals as (select * from {{ ref('int_known_fundamentals') }}),
subjects as (select * from {{ ref('int_review_securities') }}),
issuers as (select * from {{ ref('int_issuer_market_values') }}),
wanted as (select distinct data_date, descriptor from {{ ref('int_wanted_descriptors') }}),

formulas as (
    select
        wanted.data_date,
        descriptor,
        count_if(terms.kind <> 'market') as totals,
        bool_or(terms.kind = 'flow') as has_flow,
        bool_or(terms.side = 'denominator') as is_ratio,
        sum(terms.sign) filter (where terms.kind = 'market' and terms.side = 'numerator') as issuer_values_above,
        sum(terms.sign) filter (where terms.kind = 'market' and terms.side = 'denominator') as issuer_values_below
    from terms
    inner join wanted using (descriptor)
    group by wanted.data_date, descriptor
),

figures as (
    select *
    from (select * from fundamentals semi join formulas using (data_date))
    unpivot (amount for field in (columns(* exclude (
        data_date, security_key, period_end, available_date, period_type, is_fresh, reporting_currency,
        to_quote_currency
    ))))
    where is_fresh
),

-- All of a formula's totals come from one row: the newest that has every one. A flow needs a whole year's.
newest as (
    select
        data_date,
        security_key,
        descriptor,
        figures.to_quote_currency,
        sum(if(terms.side = 'numerator', terms.sign * figures.amount, 0)) as totals_above,
        sum(if(terms.side = 'denominator', terms.sign * figures.amount, 0)) as totals_below
    from figures
    inner join terms using (field)
    inner join formulas using (data_date, descriptor)
    where figures.period_type = 'annual' or not formulas.has_flow
    group by data_date, security_key, descriptor, period_end, available_date, figures.to_quote_currency, formulas.totals
    having count(*) = formulas.totals
    qualify row_number() over (
        partition by data_date, security_key, descriptor order by period_end desc, available_date desc
    ) = 1
),

in_dollars as (
    select
        data_date,
        security_key,
        descriptor,
        formulas.is_ratio,
        newest.to_quote_currency / subjects.units_per_major / subjects.spot as to_dollars,
        if(formulas.totals = 0, 0, newest.totals_above * to_dollars)
        + if(issuer_values_above is null, 0, issuer_values_above * issuers.issuer_value) as numerator,
        if(formulas.totals = 0, 0, newest.totals_below * to_dollars)
        + if(issuer_values_below is null, 0, issuer_values_below * issuers.issuer_value) as denominator
    from formulas
    inner join subjects using (data_date)
    left join newest using (data_date, security_key, descriptor)
    left join issuers using (data_date, security_key)
)

select
    data_date,
    security_key,
    descriptor,
    case when not is_ratio then numerator when denominator > 0 then numerator / denominator end as value
from in_dollars
