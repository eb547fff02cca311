import pytest


@pytest.fixture
def desk(desk):
    """With nothing kept from an earlier test's job."""
    page = desk.client.get("/prepare").text
    for address in [part.partition('"')[0] for part in page.split('action="/prepare/kept/')[1:]]:
        assert desk.client.post(f"/prepare/kept/{address}").status_code == 303
    return desk
