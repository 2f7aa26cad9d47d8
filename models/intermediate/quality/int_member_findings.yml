models:
  - name: int_member_findings
    description: >
      One row per finding about a parent's member, such as one with no price or shares, or one suspended at a review.
