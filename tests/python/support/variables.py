"""Each set of variables costs a compilation, so tests of unrelated ones share a set."""

OTHER_CHOICES = {
    "tender_rule": "results_only",
    "tender_withholding_tax": True,
    "property_regression": "plain",
    "negative_equity_leverage": "worst",
}
TENDER_RULES = {
    "complementary": {},
    "threshold": {"tender_rule": "threshold", "level_currencies": ["EUR", "RUB"]},
    "offer_ratio": {"tender_rule": "offer_ratio", "tender_withholding_tax": True, "level_currencies": ["EUR"]},
    "results_only": OTHER_CHOICES,
}
