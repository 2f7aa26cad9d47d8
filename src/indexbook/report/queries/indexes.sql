-- needs indexes
with

latest as (
    select index_id, arg_max(level, date) as level
    from index_levels
    inner join indexes using (index_id, currency)
    where return_type = 'gross'
    group by index_id
),

listed as (
    select index_id, name, method, parent_id, underlying_index_id, currency, hedge_ratio, level
    from indexes
    left join latest using (index_id)
    union all by name
    select blend_id as index_id, blend_id as name, 'blend' as method, 'USD' as currency, arg_max(level, date) as level
    from blend_levels
    where return_type = 'gross'
    group by blend_id
)

select * from listed
order by list_position(['multi_factor', 'rules', 'given', 'hedged', 'min_vol', 'blend', 'parent'], method), name
