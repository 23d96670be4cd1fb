"""Readers for the files that people bring: tables of curves, test logs and EPANET networks.

``opening`` turns a file into grids of cells, by way of ``text`` or ``workbooks``. ``finding`` looks
in them for ``tables`` by their ``headers``, and ``columns`` reads the numbers. From there,
``readings`` makes a log; ``layouts``, ``stacks`` and ``sources`` sort out the pumps for ``pump_curves``,
and ``checks`` holds them to physics.
"""
