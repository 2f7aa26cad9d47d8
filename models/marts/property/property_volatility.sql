with

indicators as (select * from {{ ref('property_indicators') }}),

growths as (
    select
        market_id,
        quarter_end,
        {{ quarter_number('quarter_end') }} as quarter,
        max(growth) filter (where indicator = 'tli') as tli,
        max(growth) filter (where indicator = 'continuous_vbi') as vbi
    from indicators
    where sector = 'All'
    group by market_id, quarter_end
),

-- The two are compared over the same quarters. A market with no TLI at all shows its VBI alone.
compared as (
    select
        *,
        -- The ten years end with the market's last VBI, and count only once the VBI goes back as far.
        max(quarter) filter (where vbi is not null) over market - 40 as quarter_before_window,
        quarter > quarter_before_window
        and min(quarter) filter (where vbi is not null) over market <= quarter_before_window + 1 as in_window
    from growths
    window market as (partition by market_id)
    qualify vbi is not null and (tli is not null or count(tli) over market = 0)
)

select
    this.market_id,
    count(*) as quarters,
    min(this.quarter_end) as first_quarter_end,
    max(this.quarter_end) as last_quarter_end,
    stddev_samp(this.tli) * 2 as tli_volatility,
    stddev_samp(this.vbi) * 2 as vbi_volatility,
    case when vbi_volatility > 1e-12 then tli_volatility / vbi_volatility end as volatility_ratio,
    case when tli_volatility > 1e-12 then {{ finite('corr(this.tli, previous.tli)') }} end as tli_autocorrelation,
    case when vbi_volatility > 1e-12 then {{ finite('corr(this.vbi, previous.vbi)') }} end as vbi_autocorrelation,
    count(*) filter (where this.in_window) as ten_year_quarters,
    stddev_samp(this.tli) filter (where this.in_window) * 2 as ten_year_tli_volatility,
    stddev_samp(this.vbi) filter (where this.in_window) * 2 as ten_year_vbi_volatility
from compared as this
left join compared as previous
    on this.market_id = previous.market_id and this.quarter = previous.quarter + 1
group by this.market_id
