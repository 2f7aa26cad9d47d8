with

outliers as (select * from {{ ref('int_property_outliers') }}),
effects as (select * from {{ ref('int_property_outlier_effects') }}),

-- A suppressed total must not show in a warning either.
totals as (
    select cells.*
    from {{ ref('int_property_cells') }} as cells
    anti join {{ ref('int_property_suppressions') }} using (country, sector, quarter, indicator)
    where cells.indicator = 'standard_vbi' and cells.sector = 'All'
),

-- Each outlier is told twice: with the others of its asset, and with those of its country and no name.
told as (
    select
        *,
        unnest([asset_id, null]) as named_asset
    from outliers
),

keyed as (
    select *, dense_rank() over (order by country, check_name, figure, named_asset) as warning_key
    from told
),

quarters as (
    select
        keyed.warning_key,
        totals.quarter,
        if(keyed.figure = 'net income', totals.income_return, totals.ratio) as stated,
        {{ divide(
            'stated * totals.value - sum(effects.gain_error + effects.income_error)',
            'totals.value - sum(effects.base_error)'
        ) }} as mended
    from keyed
    inner join effects using (outlier_key)
    inner join totals on keyed.country = totals.country and effects.quarter = totals.quarter
    group by keyed.warning_key, keyed.figure, totals.quarter, totals.income_return, totals.ratio, totals.value
),

-- The four quarters that move the most are quoted.
ranked as (
    select
        *,
        row_number() over (partition by warning_key order by {{ exact('abs(stated - mended)') }} desc, quarter asc)
            as place
    from quarters
    where mended > -1
),

moves as (
    select
        warning_key,
        string_agg(
            printf(
                '%+.2f%% instead of %+.2f%% in the quarter to %s',
                100 * stated, 100 * if(abs(mended) < 5e-5, 0, mended), {{ quarter_end('quarter') }}
            ),
            ', and ' order by quarter
        ) filter (where place <= 4) as quoted,
        product((1 + stated) / (1 + mended)) - 1 as level_error
    from ranked
    group by warning_key
),

groups as (
    select
        warning_key,
        named_asset as asset_id,
        country,
        check_name,
        table_name,
        figure,
        count(*) as row_count,
        max(quarter) as last_quarter,
        -- The message describes the first row, and lists the others.
        first(source_file order by source_file, source_line, outlier_key) as first_file,
        first(source_line order by source_file, source_line, outlier_key) as first_line,
        first(date order by source_file, source_line, outlier_key) as first_date,
        first(amount order by source_file, source_line, outlier_key) as first_amount,
        first(expected order by source_file, source_line, outlier_key) as first_expected,
        list({{ row_of('keyed', 'property') }} order by source_file, source_line) as places
    from keyed
    group by warning_key, named_asset, country, check_name, table_name, figure
)

select
    groups.asset_id,
    groups.country,
    groups.check_name,
    groups.figure,
    groups.table_name,
    {{ quarter_end('groups.last_quarter') }} as date,
    groups.first_file as source_file,
    groups.first_line as source_line,
    concat(
        if(
            asset_id is null,
            printf('The %s of an asset in %s (%s)', figure, country, places[1]),
            format('The {} of {} on {}, {:,.0f} ({}),', figure, asset_id, first_date, first_amount, places[1])
        ),
        case
            when check_name = 'property_cash_flow_sign' then ' is negative, and probably has the wrong sign.'
            when first_expected = 0 then ' is too large for the asset''s value.'
            when asset_id is null then ' is far from the asset''s own history.'
            else format(' is far from the asset''s own history, which suggests about {:,.0f}.', first_expected)
        end,
        case
            when row_count > 1
                then concat(
                    ' The same holds for ', {{ counted('row_count - 1', 'more row') }},
                    ' (', array_to_string(places[2:6], '; '),
                    if(row_count > 6, '; and others', ''), ').'
                )
        end,
        case
            when moves.quoted is null then ' This has no direct effect on any published total of the standard VBI.'
            when figure = 'net income'
                then printf(' The income return of the standard VBI of %s is therefore %s.', country, moves.quoted)
            else printf(' The growth of the standard VBI of %s is therefore %s.', country, moves.quoted)
        end,
        case
            when figure <> 'net income' and abs(moves.level_error) >= 0.0005
                then printf(
                    ' Its level ends %.1f%% too %s.',
                    100 * abs(moves.level_error), if(moves.level_error < 0, 'low', 'high')
                )
        end,
        case when figure = 'valuation' then ' The other VBIs and the TLI rest on valuations too.' end,
        if(
            check_name = 'property_cash_flow_sign',
            ' Give spending, receipts and rent as positive amounts, or accept this if it is true.',
            ' Correct the amount or its unit, or accept this if it is true.'
        )
    ) as message
from groups
left join moves using (warning_key)
