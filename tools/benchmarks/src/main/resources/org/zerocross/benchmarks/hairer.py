"""Hands Hairer's DOPRI5 and DOP853, as SciPy before 1.15 has them compiled, to the library built from peers.cpp.

No Python runs during a solve. Without an argument this only checks that the routines are there.
"""
import ctypes
import sys

from scipy.integrate import _dop

address = ctypes.pythonapi.PyCapsule_GetPointer
address.restype = ctypes.c_void_p
address.argtypes = [ctypes.py_object, ctypes.c_char_p]
routines = [ctypes.c_void_p(address(routine._cpointer, None)) for routine in (_dop.dopri5, _dop.dop853)]
if len(sys.argv) > 1:
    ctypes.CDLL(sys.argv[1]).serve(*routines)
