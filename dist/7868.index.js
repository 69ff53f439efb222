"use strict";exports.id=7868,exports.ids=[7868],exports.modules={67868:((d,n,o)=>{o.r(n),o.d(n,{command:()=>c});var s=o(92122);const c=(0,s.e)("conventions check",["conventions"])})};
