"""A roll-up module for each subpart whose units are known."""

from ghgrp_calc._report.roll_up import RollUp
from ghgrp_calc._report.subparts import c, d, g, pp, s, x

ROLL_UPS: dict[str, RollUp] = {
    module.ROLL_UP.letters: module.ROLL_UP for module in (c, d, g, s, x, pp)
}
