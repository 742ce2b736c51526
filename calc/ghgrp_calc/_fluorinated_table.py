"""The fluorinated gases of Table A-1 to 40 CFR Part 98, by the names that reports use.

A gas has three potentials if the first table listed it: to 2012, from 2013 (78 FR
71904) and from 2024 (89 FR 31802). One with two was added for 2014 (79 FR 73779), and
one with one for 2024. A group's defaults, for gases without a value of their own, are
those from 2014 and from 2024 likewise. Other spellings follow a name after " = ".
"""

from typing import NamedTuple


class Group(NamedTuple):
    """`starts` are the first words of the group's names in reports."""

    starts: tuple[str, ...]
    defaults: str
    gases: str


GROUPS = (
    Group(
        ("Fully fluorinated",),
        "10000 9200",
        """
        Nitrogen trifluoride = NF3: 17200 17200 16100
        Trifluoromethyl sulphur pentafluoride: 17700 17700 17400
        PFC-14 (Perfluoromethane): 6500 7390 6630
        PFC-116 (Perfluoroethane): 9200 12200 11100
        PFC-218 (Perfluoropropane): 7000 8830 8900
        PFC-3-1-10 (Perfluorobutane): 7000 8860 9200
        PFC-4-1-12 (Perfluoropentane): 7500 9160 8550
        PFC-5-1-14 (Perfluorohexane) = PFC-5-1-14 (Perfluorohexane, FC 72): 7400 9300 7910
        PFC-6-1-12: 7820 7820
        PFC-7-1-18: 7620 7620
        PFC-9-1-18: 7500 7500 7190
        Perfluorocyclopropane: 17340 17340 9200
        Perfluorocyclobutane = PFC-318 (Perfluorocyclobutane): 8700 10300 9540
        Perfluorodecalin (cis): 7236 7240
        Perfluorodecalin (trans): 6288 6290
        PFPMIE (HT-70): 10300 10300 9710
        Octafluorotetrahydrofuran = Perfluorotetrahydrofuran: 13900
        Perfluorotriethylamine: 10300
        FC-3283/FC-8270 (Perfluorotripropylamine) = Perfluorotripropylamine: 9030
        FC-40/FC-43 (Perfluorotributylamine (PTBA)) = Perfluorotributylamine: 8490
        FC-70 = Perfluorotripentylamine: 7260
        """,
    ),
    Group(
        ("Saturated hydrofluorocarbons (HFCs) with 2 or fewer",),
        "3700 3000",
        """
        HFC-23: 11700 14800 12400
        HFC-32: 650 675 677
        HFC-125: 2800 3500 3170
        HFC-134: 1000 1100 1120
        HFC-134a: 1300 1430 1300
        HFC-227ca: 2640 2640
        HFC-227ea: 2900 3220 3350
        HFC-236cb: 1340 1340 1210
        HFC-236ea: 1370 1370 1330
        HFC-236fa: 6300 9810 8060
        HFC-329p: 2360 2360
        HFC-43-10mee: 1300 1640 1650
        (4s,5s)-1,1,2,2,3,3,4,5-octafluorocyclopentane: 258
        """,
    ),
    Group(
        ("Saturated HFCs with 3 or more",),
        "930 840",
        """
        HFC-41: 150 92 116
        HFC-143: 300 353 328
        HFC-143a: 3800 4470 4800
        HFC-152: 53 53 16
        HFC-152a: 140 124 138
        HFC-161: 12 12 4
        HFC-245ca: 560 693 716
        HFC-245cb: 4620 4620
        HFC-245ea: 235 235
        HFC-245eb: 290 290
        HFC-245fa: 1030 1030 858
        HFC-263fb: 76 76
        HFC-272ca: 144 144
        HFC-365mfc: 794 794 804
        1,1,2,2,3,3-hexafluorocyclopentane: 120
        1,1,2,2,3,3,4-heptafluorocyclopentane: 231
        """,
    ),
    Group(
        (
            "Saturated hydrofluoroethers (HFEs) and hydrochlorofluoroethers (HCFEs) with 1",
        ),
        "5700 6600",
        """
        HFE-125: 14900 14900 12400
        HFE-227ea: 1540 1540 6450
        HFE-329mcc2: 919 919 3070
        HFE-329me3: 4550 4550
        1,1,1,2,2,3,3-Heptafluoro-3-(1,2,2,2-tetrafluoroethoxy)-propane: 6490 6490
        """,
    ),
    Group(
        ("Saturated HFEs and HCFEs with 2",),
        "2600 2900",
        """
        HFE-134 = HFE-134 (HG-00): 6320 6320 5560
        HFE-236ca: 4240 4240
        HFE-236ca12 (HG-10): 2800 2800 5350
        HFE-236fa: 487 487 979
        HFE-338mcf2: 552 552 929
        HFE-338mmz1: 380 380 2620
        HFE-338pcc13 (HG-01): 1500 1500 2910
        HFE-43-10pccc (H-Galden 1040x) = HFE-43-10pccc (H-Galden 1040x, HG-11): 1870 1870 2820
        Desflurane (HFE-236ea2) = HFE-236ea2 (Desflurane): 989 989 1790
        Isoflurane (HCFE-235da2) = HCFE-235da2 (Isoflurane): 350 350 491
        HCFE-235ca2 (Enflurane): 583 583
        HG-02: 3825 2730
        HG-03: 3670 2850
        HG-20: 5300 5300
        HG-21: 3890 3890
        HG-30: 7330 7330
        Trifluoro(fluoromethoxy)methane: 751 751
        1,1,2-Trifluoro-2-(trifluoromethoxy)-ethane: 1240 1240
        1,1,3,3,4,4,6,6,7,7,9,9,10,10,12,12,13,13,15,15-eicosafluoro-2,5,8,11,14-Pentaoxapentadecane: 3630 3630
        """,
    ),
    Group(
        ("Saturated HFEs and HCFEs with 3 or more",),
        "270 320",
        """
        HFE-143a: 756 756 523
        HFE-245cb2: 708 708 654
        HFE-245fa1: 286 286 828
        HFE-245fa2: 659 659 812
        HFE-254cb1 = HFE-254cb2: 359 359 301
        HFE-263fb2: 11 11 1
        HFE-263m1; R-E-143a: 29 29
        HFE-347mcc3 = HFE-347mcc3 (HFE-7000): 575 575 530
        HFE-347mcf2: 374 374 854
        HFE-347mmy1: 343 343 363
        HFE-347pcf2: 580 580 889
        HFE-356mec3: 101 101 387
        HFE-356mff2: 17 17
        HFE-356mmz1: 27 27 14
        HFE-356pcc3: 110 110 413
        HFE-356pcf2: 265 265 719
        HFE-356pcf3: 502 502 446
        HFE-365mcf2: 58 58
        HFE-365mcf3: 11 11 0.99
        HFE-374pc2: 557 557 627
        HFE-449sl, (HFE-7100) Isomer blend = HFE-449s1 (HFE-7100) Chemical blend: 297 297 421
        HFE-569sf2, (HFE-7200) Isomer blend = HFE-569sf2 (HFE-7200) Chemical blend: 59 59 57
        HFE-7300 (1,1,1,2,2,3,4,5,5,5-decafluoro-3-methoxy-4-trifluoromethyl-pentane) = HFE-7300: 405
        HFE-7500 (3-ethoxy-1,1,1,2,3,4,4,5,5,6,6,6-dodecafluoro-2-trifluoromethyl-hexane) = HFE-7500: 13
        Sevoflurane = HFE-347mmz1 (Sevoflurane): 216 216
        HG'-01: 222 222
        HG'-02: 236 236
        HG'-03: 221 221
        Fluoro(methoxy)methane: 13 13
        Fluoro(fluoromethoxy)methane: 130 130
        Difluoro(methoxy)methane: 144 144
        Difluoro(fluoromethoxy)methane: 617 617
        2-Chloro-1,1,2-trifluoro-1-methoxyethane: 122 122
        1,1,2,2-Tetrafluoro-1-(fluoromethoxy)ethane: 871 871
        1,1,2,2-Tetrafluoro-3-methoxy-propane; Methyl 2,2,3,3-tetrafluoropropyl ether: 0.5 0.49
        1-Ethoxy-1,1,2,3,3,3-hexafluoropropane: 23 23
        1-Ethoxy-1,1,2,2,3,3,3-heptafluoropropane: 61 61
        2-Ethoxy-3,3,4,4,5-pentafluorotetrahydro-2,5-bis[1,2,2,2-tetrafluoro-1-(trifluoromethyl)ethyl]-furan: 56 56
        """,
    ),
    Group(
        ("Saturated chlorofluorocarbons",),
        "4900",
        """
        E-R316c: 4230
        Z-R316c: 5660
        """,
    ),
    Group(
        ("Fluorinated formates",),
        "350 350",
        """
        Trifluoromethyl formate: 588 588
        Perfluoroethyl formate: 580 580
        Perfluoropropyl formate: 376 376
        Perfluorobutyl formate: 392 392
        2,2,2-Trifluoroethyl formate: 33 33
        1,2,2,2-Tetrafluoroethyl formate: 470 470
        3,3,3-Trifluoropropyl formate: 17 17
        1,1,1,3,3,3-Hexafluoropropan-2-yl formate: 333 333
        """,
    ),
    Group(
        ("Fluorinated acetates",),
        "30 25",
        """
        Trifluoromethyl acetate: 2.0 2
        Perfluoroethyl acetate: 2.1 2
        Perfluoropropyl acetate: 1.8 2
        Perfluorobutyl acetate: 1.6 2
        Methyl 2,2-difluoroacetate: 3 3
        Methyl 2,2,2-trifluoroacetate: 52 52
        Ethyl 2,2,2-trifluoroacetate: 1.3 1
        Difluoromethyl 2,2,2-trifluoroacetate: 27 27
        1,1-Difluoroethyl 2,2,2-trifluoroacetate: 31 31
        2,2,2-Trifluoroethyl 2,2,2-trifluoroacetate: 7 7
        Methyl carbonofluoridate: 95 95
        1,1-Difluoroethyl carbonofluoridate: 27 27
        2-Fluoroethanol: 1.1 1.1
        2,2-Difluoroethanol: 3 3
        2,2,2-Trifluoroethanol: 20 20
        2,2,3,3-Tetrafluoro-1-propanol: 13 13
        2,2,3,3,3-pentafluoropropanol: 42 42 19
        4,4,4-Trifluorobutan-1-ol: 0.05 0.05
        2,2,3,4,4,4-Hexafluoro-1-butanol: 17 17
        2,2,3,3,4,4,4-Heptafluorobutan-1-ol: 25 34
        Bis(trifluoromethyl)-methanol: 195 195 182
        2,2,3,3,4,4,5,5-Octafluorocyclopentanol = (Octafluorotetramethy-lene)hydroxymethyl group: 73 73 13
        """,
    ),
    # One group held all unsaturated compounds until 2024 set the cyclic ones apart.
    Group(
        ("Fluorinated aldehydes",),
        "1 1",
        """
        PFC-1114; TFE: 0.004 0.004
        PFC-1216; Dyneon HFP: 0.05 0.05
        Perfluorobut-1-ene: 0.10 0.10
        Perfluorobut-2-ene: 1.82 1.82
        Perfluorobuta-1,3-diene: 0.003 0.003
        HFC-1132a; VF2: 0.04 0.04
        HFC-1141; VF: 0.02 0.02
        (E)-HFC-1225ye: 0.06 0.06
        (Z)-HFC-1225ye: 0.22 0.22
        HFC-1234yf; HFO-1234yf: 0.31 0.31
        HFC-1234ze(E): 0.97 0.97
        HFC-1234ze(Z): 0.29 0.29
        HFC-1243zf; TFP: 0.12 0.12
        (Z)-HFC-1336: 1.58 1.58
        HFC-1345zfc: 0.09 0.09
        HCFC-1233zd(E) = Solstice 1233zd(E): 1.34 1.34
        HCFO-1233zd(Z): 0.45
        HFO-1123: 0.005
        HFO-1336mzz(E): 18
        HFO-1438ezy(E): 8.2
        HFO-1447fz: 0.24
        Capstone 42-U: 0.16 0.16
        Capstone 62-U: 0.11 0.11
        Capstone 82-U: 0.09 0.09
        (e)-1-chloro-2-fluoroethene: 0.004
        3,3,3-trifluoro-2-(trifluoromethyl)prop-1-ene: 0.38
        PMVE; HFE-216: 0.17 0.17
        Fluoroxene: 0.05 0.05
        Methyl-perfluoroheptene-ethers: 15
        Ethenyl 2,2,2-trifluoroacetate: 0.008
        Prop-2-enyl 2,2,2-trifluoroacetate: 0.007
        3,3,3-Trifluoro-propanal: 0.01 0.01
        Novec 649/1230, FK 5-1-12, perfluoro(2-methyl-3-pentanone) = Novec 1230 (perfluoro (2-methyl-3-pentanone)): 0.1 0.1
        1,1,1-trifluoropropan-2-one: 0.09
        1,1,1-trifluorobutan-2-one: 0.095
        """,
    ),
    Group(
        ("Cyclic forms",),
        "1 58",
        """
        PFC C-1418: 1.97 2
        Hexafluorocyclobutene: 126
        3,3,4,4-tetrafluorocyclobutene: 26
        1,3,3,4,4-pentafluorocyclobutene: 92
        1,3,3,4,4,5,5-heptafluorocyclopentene: 45
        """,
    ),
    # From 2024 this name does not tell which of the two groups above is meant.
    Group(("Unsaturated perfluorocarbons",), "1 -", ""),
    # Unsaturated CFCs, which no group named before 2024.
    Group(
        (),
        "1",
        """
        CFC-1112: 0.13
        CFC-1112a: 0.021
        """,
    ),
    Group(
        ("Fluorotelomer alcohols",),
        "1 1",
        """
        3,3,3-Trifluoropropan-1-ol: 0.35 0.35
        3,3,4,4,5,5,6,6,7,7,7-Undecafluoroheptan-1-ol: 0.43 0.43
        3,3,4,4,5,5,6,6,7,7,8,8,9,9,9-Pentadecafluorononan-1-ol: 0.33 0.33
        3,3,4,4,5,5,6,6,7,7,8,8,9,9,10,10,11,11,11-Nonadecafluoroundecan-1-ol: 0.19 0.19
        """,
    ),
    Group(
        ("Fluorinated GHGs with carbon-iodine",),
        "1 1",
        """
        Trifluoroiodomethane: 0.4 0.4
        """,
    ),
    Group(
        ("Other fluorinated GHGs", "Remaining fluorinated GHGs"),
        "2000 1800",
        """
        Dibromodifluoromethane (Halon 1202): 231 231
        2-Bromo-2-chloro-1,1,1-trifluoroethane (Halon-2311 / Halothane): 41 41
        Heptafluoroisobutyronitrile: 2750
        Carbonic difluoride = Carbonyl fluoride: 0.14
        """,
    ),
)
