"""The four published methods that go on from tests to design values."""
