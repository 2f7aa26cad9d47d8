"""Finding the share classes of one company, by name."""

import re
from collections import defaultdict

from indexbook.common.database import records
from indexbook.importing.funds.holdings import PLACEHOLDER, Holding
from indexbook.importing.job import Import

CLASS = (
    r"(CLASS|SERIES|CL|SER)( [A-Z0-9]\b|$)|PREF\w*|PRE$|PRF|NON.?VOTIN\w*|VOTING|ADR|ADS|GDR|DR|REPRESENT\w*|PAR|PS"
    r"|[ABCHN]$"
)
LEGAL_FORM = r"INC|CORP|CORPORATION|CO|LTD|LIMITED|PLC|PCL|AG|SA|SE|NV|AB|ASA|SPA|KGAA"


def _company(name: str) -> str:
    bare = re.sub(rf"\b({CLASS})\b", " ", name.upper().strip())
    return " ".join(re.sub(rf"\b({LEGAL_FORM})\b|[^\w ]", " ", bare).split()) or name


def _are_classes(ids: set[str], names: dict[str, str]) -> bool:
    """Two banks can have the very same name. They then trade on one market, under unlike tickers."""
    namesakes = {(names[id_], id_.partition(".")[2]) for id_ in ids}
    return len(namesakes) > 1 or (len(ids) > 1 and len({id_[:3] for id_ in ids}) == 1)


def assign_issuers(job: Import, holdings: list[Holding]) -> None:
    """Lines of one file and country whose names differ only in their class share an issuer."""
    stored = {row["security_id"]: row["issuer_id"] for row in records(job.db, f"from {job.present('securities')}")}
    groups, names = defaultdict(set), {holding["security_id"]: holding["name"] for holding in holdings}
    for holding in holdings:
        groups[holding["valid_from"], holding["country"], _company(holding["name"])].add(holding["security_id"])
    issuers: dict[str, str] = {}
    for classes in (
        sorted(group, key=lambda id_: (bool(PLACEHOLDER.match(id_)), id_))
        for group in groups.values()
        if _are_classes(group, names)
    ):
        if not set(classes) <= issuers.keys():
            stated = [issuer for id_ in classes if (issuer := stored.get(id_) or issuers.get(id_))]
            issuers |= dict.fromkeys(classes, (stated or [id_ for id_ in classes if id_ in stored] or classes)[0])
            job.report.count("Companies whose share classes get one issuer_id", " and ".join(classes))
    for holding in holdings:
        holding["issuer_id"] = stored.get(holding["security_id"]) or issuers.get(holding["security_id"])
