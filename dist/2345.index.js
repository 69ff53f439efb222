"use strict";exports.id=2345,exports.ids=[2345],exports.modules={92345:((m,s,o)=>{o.r(s),o.d(s,{command:()=>c});var d=o(92122);const c=(0,d.e)("check",["health","conventions"])})};
