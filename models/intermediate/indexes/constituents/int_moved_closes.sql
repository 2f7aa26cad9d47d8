with

stated as (select * from {{ ref('int_official_rows') }}),
ids as (select * from {{ ref('int_security_ids') }}),

-- One corrected_close speaks for every index that holds the security on that day.
closes as (
    select
        security_key,
        review_date,
        close,
        price,
        min((coalesce(source_file, 'official_constituents'), source_line)) as first_row,
        list(index_id order by index_id) as index_ids,
        coalesce(bool_or(abs(price / corrected_close - 1) <= 1e-6), false) as is_confirmed
    from stated
    where index_shares is not null and review_date = pricing_date and abs(price / close - 1) > 1e-6
    group by security_key, review_date, close, price
)

select
    ids.security_id,
    closes.review_date,
    closes.first_row[1] as source_file,
    closes.first_row[2] as source_line,
    {{ exact('abs(closes.price / closes.close - 1)') }} > {{ var('locked_close_max_move') }} as is_too_large,
    printf(
        '%s closed at %.10g on %s when its shares in %s were locked. Its price for that day is now %.10g (%+.2f%%). '
        || 'If the close was corrected, write %.10g in the column corrected_close of this row: the shares stay. '
        || 'If its prices were put on a new split basis, multiply index_shares by %.10g and divide close by the same, '
        || 'in every row of this security',
        ids.security_id, closes.close, cast(closes.review_date as varchar),
        closes.index_ids[1] || if(len(closes.index_ids) > 1, concat(' and ', len(closes.index_ids) - 1, ' more'), ''),
        closes.price, 100 * (closes.price / closes.close - 1), closes.price, closes.close / closes.price
    ) as message
from closes
inner join ids on closes.security_key = ids.security_key and {{ in_force('ids', 'closes.review_date') }}
where not closes.is_confirmed
