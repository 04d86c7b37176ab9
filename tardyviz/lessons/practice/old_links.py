"""A version 1 link names a question of the first edition."""


def from_version_1(parameters: dict[str, str]) -> dict[str, str]:
    return parameters | {"edition": "1"}
