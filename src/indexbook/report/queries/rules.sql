-- needs indexes
select
    index_id,
    list(
        concat_ws(' ', if(rule_key = '', null, rule_table), nullif(rule_key, ''), setting)
        order by rule_table, rule_key, setting
    )
        as names,
    list(regexp_replace(value, '^(-?\d+)\.0$', '\1') order by rule_table, rule_key, setting) as settings
from index_rules
semi join indexes using (index_id)
where setting not in ('name', 'based_on', 'enabled')
group by index_id
order by index_id
