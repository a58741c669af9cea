#!/usr/bin/env node
/** Doc. */
var a = 1, { b, c: [d = 2, , ...e] } = f; // trailing
outer: for (let i = 0; ; i++) continue outer;
for (k in o) ;
for (const v of list) if (v) break; else if (w) {} else debugger
do x(); while (y) z
switch (a) { case 1: default: }
try { using r = open(); } catch { throw e } finally {}
