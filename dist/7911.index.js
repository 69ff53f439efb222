"use strict";exports.id=7911,exports.ids=[7911],exports.modules={87911:((m,a,t)=>{t.r(a),t.d(a,{commandHelp:()=>g,commandListHelp:()=>u,flagOf:()=>O,meaningOf:()=>f,usageOf:()=>l});var i=t(61791),r=t(11506);function u(e){return["Usage: governance COMMAND [DIR] [OPTIONS]",`Commands:
${(0,i.YB)(e.map(([n,{summary:o}])=>[n,o]),"  ")}`,"Every command takes --help and --format json. `governance --version` prints the version.\nExit codes: 0 passed, 1 findings or a failed step, 2 could not do the job."].join(`

`)}function l(e,n){const o=(0,r.lS)(n)?[]:["[DIR]"];return["governance",e,...n.operands??[],...o,"[OPTIONS]"].join(" ")}function g(e,{summary:n},o){const p=Object.entries((0,r.AM)(o)).map(([s,d])=>[O(s,d),f(d)]);return[`Usage: ${l(e,o)}`,`${n}.`,o.description,`Options:
${(0,i.YB)(p,"  ")}`,o.examples&&`Examples:
${o.examples.map(s=>`  ${s}`).join(`
`)}`].filter(Boolean).join(`

`)}const f=({type:e,description:n})=>e==="list"?`${n} (repeatable)`:n;function O(e,n){return n.type==="flag"?n.negatable?`--[no-]${e}`:`--${e}`:`--${e} ${n.type==="choice"?n.choices.join("|"):n.value}`}})};
