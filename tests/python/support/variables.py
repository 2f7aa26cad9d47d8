"""Each set of variables costs dbt some seconds, so tests of unrelated ones share a set."""

# The first tutorial names the same index, so the two share one plan.
ONE_INDEX = {"only_indexes": ["my_quality"]}
OTHER_CHOICES = {
    "tender_rule": "results_only",
    "tender_withholding_tax": True,
    "property_regression": "plain",
    "negative_equity_leverage": "worst",
    "large_dividend_threshold": 0.005,
}
TENDER_RULES = {
    "complementary": {},
    "threshold": {"tender_rule": "threshold", "level_currencies": ["EUR", "RUB"]},
    "offer_ratio": {"tender_rule": "offer_ratio", "tender_withholding_tax": True, "level_currencies": ["EUR"]},
    "results_only": OTHER_CHOICES,
}
