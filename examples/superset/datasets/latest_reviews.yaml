table_name: latest_reviews
description: Each index's latest review, which may be pro forma.
schema: marts
sql: |
  select index_id, review_date, status, constituent_count, additions, deletions, exits, total_turnover
  from marts.reviews
  where (index_id, review_date) in (select index_id, max(review_date) from marts.reviews group by index_id)
columns:
  - {column_name: index_id, type: VARCHAR, verbose_name: Index}
  - {column_name: review_date, type: DATE, verbose_name: Review, is_dttm: true}
  - {column_name: status, type: VARCHAR, verbose_name: Status}
  - {column_name: constituent_count, type: INTEGER, verbose_name: Constituents}
  - {column_name: additions, type: INTEGER, verbose_name: Additions}
  - {column_name: deletions, type: INTEGER, verbose_name: Deletions}
  - {column_name: exits, type: INTEGER, verbose_name: Exits at the same close}
  - {column_name: total_turnover, type: DOUBLE, verbose_name: One-way turnover with exits}
database_uuid: 400b9341-c478-450a-a29b-646fd613d2c7
uuid: 479c88f8-ffdb-4d20-bec2-8e537866379f
version: 1.0.0
