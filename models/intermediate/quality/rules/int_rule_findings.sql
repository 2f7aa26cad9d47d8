{{ findings_of([
    'int_group_findings', 'int_limit_findings', 'int_unused_rule_findings', 'int_factor_weight_findings',
]) }}
