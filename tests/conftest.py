import pytest
from support import build, outside


@pytest.fixture(autouse=True)
def _own_folder(tmp_path, monkeypatch):
    """No test sees a ding2tei.yaml or a build folder of the checkout, or goes through a proxy."""
    monkeypatch.chdir(tmp_path)
    monkeypatch.setenv("no_proxy", "127.0.0.1")
    monkeypatch.delenv("SOURCE_DATE_EPOCH", raising=False)


@pytest.fixture(scope="session")
def sample_out(tmp_path_factory):
    """The bundled sample, built. Tests only read it."""
    out = tmp_path_factory.mktemp("sample")
    build("sample", out, cwd=out)
    return out


@pytest.fixture(scope="session")
def real_ding():
    return outside("DING2TEI_TEST_DING")


@pytest.fixture(scope="session")
def real_out(real_ding, tmp_path_factory, worker_id):
    """The real file, built once: the folder's lock makes a second test process wait for the first."""
    base = tmp_path_factory.getbasetemp()
    out = (base if worker_id == "master" else base.parent) / "real"
    build(real_ding, out, cwd=base)
    return out
