"use strict";exports.id=2473,exports.ids=[2473],exports.modules={32473:((D,f,s)=>{s.r(f),s.d(f,{ignoreArtifacts:()=>E,ignoreOutputs:()=>h,normalizeLineEndings:()=>p});var d=s(43156),c=s(75997),g=s(97184),_=s(31441),u=s(13073);function m(i){if(i.length===0)return[];const o=t=>{const e=new Set(t.split(`
`).map(n=>n.trim())),r=i.filter(n=>!e.has(n)&&!e.has(`!${n}`));return r.length===0?t:`${t}${t===""||t.endsWith(`
`)?"":`
`}${r.join(`
`)}
`};return[{path:".gitignore",summary:`Ignore ${(0,g.c3)(i,{limit:4})}`,apply:o}]}async function h({project:i,findings:o,skip:t}){const e=await(0,u.N)(i),r=n=>{const a=i.ownFolders.find(l=>`${(0,c.Fl)(l)}/`===n&&!e.some(({path:O})=>O===l));return a&&t(`\`${n}\` would also hide new files in \`${a}/\`; ignore the output by its full path`),!a};return m(o.map(({identity:n})=>n).filter(r))}async function E({project:i,findings:o,skip:t}){const e=new Set(o.filter(({severity:n})=>n!=="info").map(({path:n})=>n)),r=(await(0,u.N)(i)).filter(({path:n})=>e.has(n));for(const{path:n,files:a}of r)a.some(({tracked:l})=>l)&&t(`\`${n}\` stays in git until you remove it with \`git rm -r --cached\``);return m((0,d.Am)(r.map(({pattern:n})=>n)).filter(n=>!/[\r\n]/.test(n)))}function p({findings:i}){const o=t=>(0,_.oD)(t)?t:`* text=auto
${t}`;return i.length===0?[]:[{path:".gitattributes",summary:"Normalize line endings",apply:o}]}})};
