models:
  - name: int_parent_floors
    description: >
      One row per parent and floor, with its descriptor, for a newcomer and for a current member.
