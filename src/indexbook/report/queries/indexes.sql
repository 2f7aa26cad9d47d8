-- needs indexes
with

listed as (
    select index_id, name, method, parent_id, underlying_index_id, currency, hedge_ratio
    from indexes
    union all by name
    select blend_id as index_id, blend_id as name, 'blend' as method, 'USD' as currency
    from blend_levels
    group by blend_id
)

select * from listed
order by list_position(['multi_factor', 'rules', 'given', 'hedged', 'min_vol', 'blend', 'parent'], method), name
