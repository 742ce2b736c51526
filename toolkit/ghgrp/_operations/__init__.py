"""The public functions. Each joins the engines and the subparts."""
