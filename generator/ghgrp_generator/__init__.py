"""Turn an e-GGRT schema bundle into a typed Python package.

Nothing here is public: use `ghgrp.generate`, `ghgrp.load_bindings` and `ghgrp.diff`.
"""
