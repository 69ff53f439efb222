"use strict";exports.id=7911,exports.ids=[7911],exports.modules={87911:(function($,l,e){e.r(l),e.d(l,{commandHelp:()=>j,commandListHelp:()=>c,flagOf:()=>u,meaningOf:()=>O,usageOf:()=>f});var g=e(67927),E=e(97184),p=e(61791),d=e(11506),_=e(31654);function c(n){const t=Math.max(...n.map(s=>s.length));return["Usage: governance COMMAND [DIR] [OPTIONS]",...Object.entries(_.Rx).flatMap(([s,r])=>{const a=Object.entries(r).filter(([i])=>n.includes(i)).map(([i,{summary:M}])=>`  ${i.padEnd(t)}  ${M}`);return a.length>0?[`${s}:`,...a].join(`
`):[]}),"Every command takes --help and --format json. `governance --version` prints the version.\nExit codes: 0 passed, 1 findings or a failed step, 2 could not do the job."].join(`

`)}function f(n,t){const o=(0,d.lS)(t)?[]:["[DIR]"];return["governance",n,...t.operands??[],...o,"[OPTIONS]"].join(" ")}function j(n,{summary:t},o){const s=Object.entries((0,d.AM)(o)).map(([r,a])=>[u(r,a),O(a)]);return(0,E.uE)(`

`,[`Usage: ${f(n,o)}`,`${t}.`,o.description,`Options:
${(0,p.YB)(s,"  ")}`,o.examples&&`Examples:
${o.examples.map(r=>`  ${r}`).join(`
`)}`])}function O(n){if(n.type==="list")return`${n.description} (repeatable)`;const t=n.type==="flag"?n.default===!0&&"on":(0,g.VC)(n);return t?`${n.description} (default: ${t})`:n.description}function u(n,t){return t.type==="flag"?t.negatable?`--[no-]${n}`:`--${n}`:`--${n} ${t.choices?.join("|")??t.placeholder??""}`}})};
