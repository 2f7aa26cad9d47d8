-- needs indexes
-- Every index, parent and blend. A derived index has one return type.
with

single_types as (
    select index_id, any_value(return_type) as only_return_type from index_levels
    inner join indexes using (index_id)
    where method = 'derived'
    group by index_id
),

listed as (
    select index_id, name, method, parent_id, underlying_index_id, currency, base_date, hedge_ratio, only_return_type
    from indexes
    left join single_types using (index_id)
    union all by name
    select index_id, index_id as name, 'blend' as method, any_value(currency) as currency
    from index_performance
    anti join indexes using (index_id)
    group by index_id
)

select * from listed
order by method = 'parent', method = 'derived', method = 'blend', lower(name), index_id
