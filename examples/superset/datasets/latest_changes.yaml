table_name: latest_changes
description: The additions and deletions of each index's latest review.
schema: marts
sql: |
  select index_id, change, security_id, name, reason, weight_before, weight_after
  from marts.review_changes
  join marts.securities using (security_id)
  where
      change <> 'reweight'
      and (index_id, review_date) in (select index_id, max(review_date) from marts.reviews group by index_id)
columns:
  - {column_name: index_id, type: VARCHAR, verbose_name: Index}
  - {column_name: change, type: VARCHAR, verbose_name: Change}
  - {column_name: security_id, type: VARCHAR, verbose_name: Security}
  - {column_name: name, type: VARCHAR, verbose_name: Name}
  - {column_name: reason, type: VARCHAR, verbose_name: Reason}
  - {column_name: weight_before, type: DOUBLE, verbose_name: Weight before}
  - {column_name: weight_after, type: DOUBLE, verbose_name: Weight after}
database_uuid: 400b9341-c478-450a-a29b-646fd613d2c7
uuid: 1beff8e0-1572-4be4-9ae1-8ba96cec5dda
version: 1.0.0
