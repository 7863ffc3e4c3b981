"""A module of its own, since lit sends the format to its worker processes by name."""

import re

import lit.formats
import lit.Test


class CoarrayTest(lit.formats.ShTest):
    """A shell test that can turn out to be unsupported, which judge.sh says with the status 77."""

    def execute(self, test, lit_config):
        result = super().execute(test, lit_config)
        if result.code == lit.Test.FAIL and re.search(r"^Exit Code: 77$", result.output, re.MULTILINE):
            result.code = lit.Test.UNSUPPORTED
        return result
