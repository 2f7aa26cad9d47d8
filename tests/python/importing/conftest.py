import pytest

from support.importer import Importer


@pytest.fixture
def imports(tmp_path):
    return Importer(tmp_path)
