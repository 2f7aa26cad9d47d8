with

listings as (select * from {{ ref('int_listings') }}),
ids as (select * from {{ ref('int_security_ids') }})

select
    ids.security_id,
    greatest(listings.valid_from, ids.valid_from) as valid_from,
    least(listings.valid_to, ids.valid_to) as valid_to,
    listings.quote_currency as currency
from listings
inner join ids on listings.security_key = ids.security_key and {{ overlap('listings', 'ids') }}
