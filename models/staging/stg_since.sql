-- The only model that reads the variable, so that a new date costs a plan no compilation (building/late_variables.py).
select cast(stated as date) as since
from (select '{{ (var("since", none) or "") | string | replace("'", "''") }}' as stated)
where stated <> ''
