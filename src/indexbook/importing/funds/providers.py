"""The columns of each provider's holdings files."""

from dataclasses import dataclass

from indexbook.reading.declarations import Column, Table


@dataclass(frozen=True)
class Layout:
    # The kind that `indexbook import` takes it under.
    kind: str
    provider: str
    # A header that has all of its required columns is of this layout.
    table: Table


def _layout(kind: str, provider: str, required: str, **headers: str) -> Layout:
    columns = tuple(
        Column(name, "varchar", required=name in required.split(), aliases=tuple(filter(None, aliases.split("|"))))
        for name, aliases in headers.items()
    )
    return Layout(kind, provider, Table("holdings", columns))


ISHARES = _layout(
    "ishares",
    "iShares",
    "ticker name sector location market_currency",
    ticker="Issuer Ticker|Emittententicker|Ticker dell'emittente|Ticker de l'émetteur|Beurscode emittent|Beurscode",
    name="Nome|Nom|Naam|Nombre",
    sector="Sektor|Settore|Secteur",
    asset_class="Anlageklasse|Classe d'actif|Classe d'actifs|Beleggingscategorie|Clase de activo",
    location="Location of Risk|Standort|Area Geografica|Lieu|Localisation|Locatie|Localización",
    market_currency="Marktwährung|Valuta di mercato|Devise de marché|Beursvaluta|Marktvaluta|Divisa de mercado",
    exchange="Börse|Cambio|Bourse|Place boursière|Beurs|Bolsa|Mercado",
    isin="Code ISIN",
    sedol="Code SEDOL",
    market_value="Marktwert|Valore di mercato|Valeur de marché|Marktwaarde|Valor de mercado",
    quantity="Shares|Nominal|Nominale|Nominaal|Aandelen|Acciones",
)
LAYOUTS = (
    ISHARES,
    # The funds listed in the US.
    _layout(
        "spdr",
        "SPDR",
        "ticker name identifier weight quantity",
        ticker="",
        name="",
        identifier="",
        sedol="",
        weight="",
        sector="",
        quantity="Shares Held",
        market_currency="Local Currency",
    ),
    # Those listed in Europe, which give no tickers.
    _layout(
        "spdr",
        "SPDR",
        "isin name weight location quantity",
        isin="",
        sedol="",
        name="Security Name",
        market_currency="Currency",
        quantity="Number of Shares",
        weight="Percent of Fund",
        location="Trade Country Name",
        sector="Sector Classification",
        market_value="Base Market Value",
    ),
    _layout(
        "invesco",
        "Invesco",
        "ticker name share_class quantity",
        fund="Fund Ticker",
        identifier="Security Identifier|CUSIP",
        ticker="Holding Ticker",
        quantity="Shares/Par Value|Share/Par|Shares/Par|Shares",
        market_value="",
        weight="% TNA",
        name="Company",
        share_class="Class of Shares",
        sector="",
        date="",
    ),
)
