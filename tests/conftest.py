from pathlib import Path

import pytest

SHARED = Path(__file__).resolve().parents[2] / "shared"


@pytest.fixture(scope="session")
def shared():
    """The folder of real documents, rules and cases that may lie beside the checkout."""
    if not (SHARED / "corpus").is_dir():
        pytest.skip("../shared, with its real documents, is not beside this checkout")
    return SHARED
