"""Imports examples/superset into a new Superset and runs each chart's query. It starts no server.

Run it with Superset's Python, in a folder that has a release in output/current. `make test-superset` does that.
"""

import json
import os
import secrets
import sys
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any

EXAMPLE = Path(__file__).resolve().parents[1] / "examples" / "superset"


def query_of(params: dict[str, Any]) -> dict[str, Any]:
    """What the browser asks for to draw a table, or a line or bar chart, with no filter set."""
    columns = params.get("all_columns") or [params["x_axis"], *params["groupby"]]
    order = [json.loads(pair) for pair in params.get("order_by_cols", ())]
    return {"columns": columns, "metrics": params.get("metrics"), "orderby": order}


def check() -> None:
    # Superset reads its settings on import, and its models need a running application.
    from flask import g
    from flask_migrate import upgrade
    from superset.app import create_app

    with create_app().test_request_context():
        from superset import appbuilder, db, security_manager
        from superset.commands.dashboard.importers.v1 import ImportDashboardsCommand
        from superset.common.query_context_factory import QueryContextFactory
        from superset.models.dashboard import Dashboard

        upgrade()
        appbuilder.add_permissions(update_perms=True)
        admin = security_manager.add_role("Admin")
        g.user = security_manager.add_user("admin", "Admin", "Admin", "admin@example.com", admin)

        files = {path.relative_to(EXAMPLE).as_posix(): path.read_text("utf-8") for path in EXAMPLE.rglob("*.yaml")}
        ImportDashboardsCommand(files).run()
        charts = db.session.query(Dashboard).one().slices
        if len(charts) != len(list(EXAMPLE.glob("charts/*.yaml"))):
            sys.exit(f"Only {len(charts)} of the charts are on the dashboard.")
        for chart in charts:
            dataset, query = {"id": chart.datasource_id, "type": "table"}, query_of(json.loads(chart.params))
            [result] = QueryContextFactory().create(datasource=dataset, queries=[query]).get_payload()["queries"]
            if result["error"] or not result["rowcount"]:
                sys.exit(f"{chart.slice_name}: {result['error'] or 'no rows'}")
            print(f"{chart.slice_name}: {result['rowcount']:,} rows")


if __name__ == "__main__":
    with TemporaryDirectory() as home:
        # An empty file of settings keeps Superset away from those of any installation that you already have.
        (settings := Path(home, "superset_config.py")).touch()
        os.environ.pop("SUPERSET__SQLALCHEMY_DATABASE_URI", None)
        os.environ.update(SUPERSET_HOME=home, SUPERSET_CONFIG_PATH=str(settings))
        os.environ.update(SUPERSET_SECRET_KEY=secrets.token_hex())
        check()
