import os
import shlex
import sys

root = os.path.dirname(os.path.abspath(__file__))
sys.path.insert(0, root)
from coarray_format import CoarrayTest

config.name = "coarray"
config.test_format = CoarrayTest()
config.suffixes = [".f90", ".F90"]
config.test_source_root = root
config.test_exec_root = os.path.join(root, "build")
config.excludes = ["build"]
config.substitutions.append(("%judge", "sh " + shlex.quote(os.path.join(root, "judge.sh"))))

# Launchers depend on variables that lit would drop.
config.environment.update(os.environ)
for name in ("COARRAY_TOOLCHAIN", "COARRAY_FC", "COARRAY_TIMEOUT"):
    if name in lit_config.params:
        config.environment[name] = lit_config.params[name]
