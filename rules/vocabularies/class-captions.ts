// What the upper levels of each classification cover. The wording is Collocate's own.

/** A main class begins a line, and its subclasses follow. Gives each its captions, the broader first. */
function outline(text: string): Map<string, string[]> {
  const captions = new Map<string, string[]>();
  for (const entries of text.trim().split(/\n(?=\S)/)) {
    const [main, ...below] = entries.split(/;\s+/).map((one) => /^(\S+) (.*)$/.exec(one)!);
    captions.set(main![1]!, [main![2]!]);
    for (const [, number, caption] of below) captions.set(number!, [main![2]!, caption!]);
  }
  return captions;
}

export const LCC_CAPTIONS = outline(`
A General works; AC Collected writings; AE Encyclopedias; AG Reference books; AI Indexes; AM Museums;
  AN Newspapers; AP Magazines; AS Learned societies; AY Almanacs and yearbooks; AZ History of learning
B Philosophy, psychology and religion; BC Logic; BD Metaphysics and knowledge; BF Psychology; BH Aesthetics;
  BJ Ethics and manners; BL Religions and myths; BM Judaism; BP Islam, the Bahai faith and theosophy; BQ Buddhism;
  BR Christianity and its history; BS The Bible; BT Christian doctrine; BV Christian worship and life; BX Churches
C Aids to history; CB Civilization; CC Archaeology; CD Archives, charters and seals; CE Calendars; CJ Coins and medals;
  CN Inscriptions; CR Heraldry; CS Family history; CT Biography
D World history; DA Britain and Ireland; DAW Central Europe; DB Austria, Hungary, Czechia and Slovakia; DC France;
  DD Germany; DE The Greek and Roman world; DF Greece; DG Italy and Malta; DH The Low Countries; DJ The Netherlands;
  DJK Eastern Europe; DK Russia, Poland and their neighbours; DL The Nordic countries; DP Spain and Portugal;
  DQ Switzerland; DR The Balkans and Turkey; DS Asia; DT Africa; DU Australia and the Pacific; DX The Roma
E History of America and the United States
F Local history of the United States, and history of the other Americas
G Geography, anthropology and leisure; GA Mapmaking; GB Landforms and waters; GC Oceans; GE The environment;
  GF People and their surroundings; GN Anthropology; GR Folklore; GT Customs; GV Sports, games and dance
H Society and the economy; HA Statistics; HB Economic theory and population; HC Economies by place and time;
  HD Industry, land and work; HE Transport and communications; HF Trade and business; HG Money and banking;
  HJ Government finance; HM Sociology; HN Social conditions and reform; HQ Family, sex and gender; HS Clubs and societies;
  HT Cities, classes and races; HV Welfare and crime; HX Socialism, communism and anarchism
J Politics and government; JA The study of politics; JC Political theory; JF Governments compared; JJ North America;
  JK The United States; JL Canada and Latin America; JN Europe; JQ Asia, Africa and the Pacific; JS Local government;
  JV Colonies and migration; JX International law and relations; JZ Relations between states
K Law; KB Religious law; KD Britain and Ireland; KDZ North America; KE Canada; KF The United States;
  KG Mexico, Central America and the Caribbean; KH South America; KI Indigenous peoples; KJ Europe;
  KK Europe; KL Eurasia and the ancient Near East; KM The Middle East; KN South and East Asia;
  KP South and East Asia; KQ Africa; KR Africa; KS Africa; KT Africa;
  KU Australia and New Zealand; KV The Pacific; KW The Pacific and Antarctica;
  KZ International law
L Education; LA Its history; LB Teaching and schools; LC Particular kinds and learners; LD Colleges of the United States;
  LE Colleges of the other Americas; LF Colleges of Europe; LG Colleges elsewhere; LH Student periodicals;
  LJ Student societies; LT Schoolbooks
M Music; ML Writing about music; MT Learning music
N Art; NA Architecture; NB Sculpture; NC Drawing and illustration; ND Painting; NE Prints; NK Crafts and decoration;
  NX The arts together
P Languages and literatures; PA Greek and Latin; PB Celtic and modern languages; PC Romance languages;
  PD Germanic and Scandinavian languages; PE The English language; PF Dutch, Frisian and German;
  PG Slavic, Baltic and Albanian; PH Finnish, Hungarian, their relatives and Basque; PJ Semitic, Egyptian and their neighbours;
  PK Indic and Iranian; PL East Asian, African and Pacific; PM Indigenous American and invented languages;
  PN Literature at large, theatre, film and journalism; PQ French, Italian, Spanish and Portuguese literature;
  PR English literature; PS American literature; PT German, Dutch and Scandinavian literature;
  PZ Fiction and children's books
Q Science; QA Mathematics and computing; QB Astronomy; QC Physics; QD Chemistry; QE Geology; QH Biology and nature;
  QK Plants; QL Animals; QM Human anatomy; QP Physiology; QR Microbes
R Medicine; RA Public health; RB Pathology; RC Diseases and psychiatry; RD Surgery; RE Eyes; RF Ears, nose and throat;
  RG Women's health and childbirth; RJ Children's health; RK Teeth; RL Skin; RM Treatments and drugs; RS Pharmacy;
  RT Nursing; RV Herbal schools; RX Homeopathy; RZ Other kinds of healing
S Farming; SB Crops and gardens; SD Forests; SF Livestock and pets; SH Fishing; SK Hunting
T Technology; TA Engineering and materials; TC Waterworks; TD Sanitation and pollution; TE Roads; TF Railways; TG Bridges;
  TH Building; TJ Machines; TK Electricity, electronics and nuclear power; TL Cars, aircraft and spacecraft;
  TN Mines and metals; TP Industrial chemistry; TR Photography; TS Manufacturing; TT Handicrafts; TX Cooking and the home
U Armies and warfare; UA Forces and defence; UB Administration; UC Supply; UD Infantry; UE Cavalry and armour; UF Artillery;
  UG Engineers and air forces; UH Other services
V Navies and ships; VA Fleets; VB Administration; VC Supply; VD Sailors; VE Marines; VF Weapons; VG Other services;
  VK Navigation and merchant shipping; VM Shipbuilding
Z Books, libraries and bibliographies; ZA Sources of information
`);

export const DDC_CAPTIONS = outline(`
000 Computing and general works; 010 Bibliographies; 020 Libraries; 030 Encyclopedias; 050 Magazines;
  060 Organizations and museums; 070 News and publishing; 080 Collected writings; 090 Manuscripts and rare books
100 Philosophy and the mind; 110 Metaphysics; 120 Knowledge, cause and humankind; 130 The paranormal; 140 Schools of thought;
  150 Psychology; 160 Logic; 170 Ethics; 180 Early and Asian philosophers; 190 Later Western philosophers
200 Religion; 210 Thinking about religion; 220 The Bible; 230 Christian belief; 240 Christian life; 250 Ministry and orders;
  260 Churches, worship and missions; 270 Church history; 280 Denominations; 290 Faiths other than Christianity
300 Society; 310 Statistics; 320 Politics; 330 The economy; 340 Law; 350 Government and armed forces;
  360 Welfare, crime and associations; 370 Education; 380 Trade, communications and transport; 390 Customs and folklore
400 Languages; 410 Linguistics; 420 English; 430 German and its relatives; 440 French and its relatives;
  450 Italian and Romanian; 460 Spanish and Portuguese; 470 Latin; 480 Greek; 490 All others
500 Science; 510 Mathematics; 520 Astronomy; 530 Physics; 540 Chemistry; 550 The earth; 560 Fossils; 570 Biology;
  580 Plants; 590 Animals
600 Technology; 610 Medicine; 620 Engineering; 630 Farming; 640 Cooking, home and family; 650 Business;
  660 Industrial chemistry; 670 Manufacturing; 680 Particular products; 690 Building
700 Arts and leisure; 710 Planning and landscapes; 720 Architecture; 730 Sculpture, pottery and metalwork;
  740 Drawing, design and crafts; 750 Painting; 760 Prints; 770 Photography and video; 780 Music;
  790 Theatre, film, games and sport
800 Literature; 810 American, in English; 820 English; 830 German and its relatives; 840 French and its relatives;
  850 Italian and Romanian; 860 Spanish and Portuguese; 870 Latin; 880 Greek; 890 In other languages
900 History and places; 910 Geography and travel; 920 Lives and families; 930 The ancient world; 940 Europe; 950 Asia;
  960 Africa; 970 North America; 980 South America; 990 Australasia and elsewhere
`);

export const UDC_CAPTIONS = outline(`
0 Knowledge, computing and general works
1 Philosophy and the mind
2 Religion
3 Society
5 Mathematics and nature
6 Medicine and technology
7 Arts, leisure and sport
8 Languages and literatures
9 Places, lives and history
`);
