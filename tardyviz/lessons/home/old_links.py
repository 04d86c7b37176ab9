"""A version 1 link to this page showed the best schedule of its instance."""


def from_version_1(parameters: dict[str, str]) -> dict[str, str]:
    return parameters | {"stage": "2"}
