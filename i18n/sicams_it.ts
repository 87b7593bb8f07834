<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en" language="it">
  <context>
    <name>Messages</name>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>pressure</source>
      <translation>pressione</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>flow</source>
      <translation>portata</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>level</source>
      <translation>livello</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>node</source>
      <translation>nodo</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>link</source>
      <translation>tratto</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>pipe</source>
      <translation>condotta</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>pump</source>
      <translation>pompa</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>valve</source>
      <translation>valvola</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>tank</source>
      <translation>serbatoio</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>junction</source>
      <translation>nodo</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>curve</source>
      <translation>curva</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>pattern</source>
      <translation>pattern</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>length</source>
      <translation>lunghezza</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>diameter</source>
      <translation>diametro</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>roughness</source>
      <translation>scabrezza</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>elevation</source>
      <translation>quota</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>demand</source>
      <translation>domanda</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>head</source>
      <translation>carico</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>setting</source>
      <translation>taratura</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>status</source>
      <translation>stato</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>good</source>
      <translation>buona</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>fair</source>
      <translation>discreta</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>poor</source>
      <translation>scarsa</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>model</source>
      <translation>modello</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>state</source>
      <translation>stato</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>known</source>
      <translation>note</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>simulated</source>
      <translation>simulate</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>start</source>
      <translation>inizio</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>commas</source>
      <translation>virgole</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>semicolons</source>
      <translation>punti e virgola</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>tabs</source>
      <translation>tabulazioni</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>its hydraulics cannot be solved</source>
      <translation>il suo calcolo idraulico non ha soluzione</translation>
    </message>
    <message>
      <location filename="../core/audit/fit.py" />
      <source>some times of day have no solution</source>
      <translation>alcune ore del giorno non hanno soluzione</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Logger {name} reads {gap_m:+.1f} m against the model at every hour.</source>
      <translation>Il logger {name} legge a ogni ora {gap_m:+.1f} m rispetto al modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>The readings cannot tell that from its being on {node2}.</source>
      <translation>Secondo le letture potrebbe anche trovarsi su {node2}.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Check its zero, and its height against that of {node}.</source>
      <translation>Controllarne lo zero e la quota rispetto a {node}.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Logger {name} does not fit {node}: it reads {gap_m:+.1f} m against the model, and that changes by {swing_m:.1f} m through the day.</source>
      <translation>Il logger {name} non corrisponde a {node}: legge {gap_m:+.1f} m rispetto al modello, e lo scarto varia di {swing_m:.1f} m nel giorno.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Check the logger, and the model around it.</source>
      <translation>Controllare il logger e il modello attorno a esso.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>It fits {node2}.</source>
      <translation>Corrisponde a {node2}.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>So do other nodes up to {within_m:,.0f} m from that.</source>
      <translation>Anche ad altri nodi fino a {within_m:,.0f} m da quello.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>No other node fits it either.</source>
      <translation>Non corrisponde a nessun altro nodo.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Find out where it is, and correct the sensor table.</source>
      <translation>Accertare dove si trova e correggere la tabella dei sensori.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell that from the level of the zone's only logger.</source>
      <translation>Secondo le letture potrebbe anche essere la quota dell'unico logger della zona.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The odds are {odds:,.0f} to 1 or better.</source>
      <translation>La probabilità è di almeno {odds:,.0f} a 1.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a swap of {names}.</source>
      <translation>Secondo le letture potrebbe anche essere uno scambio di {names}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from another unit of {names}.</source>
      <translation>Secondo le letture potrebbe anche essere un'altra unità di {names}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a reversal of {names}.</source>
      <translation>Secondo le letture potrebbe anche essere un'inversione di {names}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a shut valve on {names}.</source>
      <translation>Secondo le letture potrebbe anche essere una valvola chiusa su {names}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a wrong diameter of {names}.</source>
      <translation>Secondo le letture potrebbe anche essere un diametro errato di {names}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a loss of head at {names}.</source>
      <translation>Secondo le letture potrebbe anche essere una perdita di carico a {names}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a leak or a large user near {names}.</source>
      <translation>Secondo le letture potrebbe anche essere una perdita o una grande utenza vicino a {names}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from water that passes {names}.</source>
      <translation>Secondo le letture potrebbe anche essere acqua che passa per {names}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Loggers {name} and {name2} are swapped: they read {mean_m:.1f} and {mean2_m:.1f} m on average, and each one's level and daily swing are those of the other's node.</source>
      <translation>I logger {name} e {name2} sono scambiati: leggono in media {mean_m:.1f} e {mean2_m:.1f} m, e livello e andamento giornaliero di ciascuno sono quelli del nodo dell'altro.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>In the sensor table, put {name} on {node} and {name2} on {node2}.</source>
      <translation>Nella tabella dei sensori, mettere {name} su {node} e {name2} su {node2}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Meter {name} fits in {unit}: its mean is then {mended:,.1f} m³/h, and not {as_read:,.1f} m³/h.</source>
      <translation>Il misuratore {name} torna in {unit}: la sua media è allora {mended:,.1f} m³/h, e non {as_read:,.1f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Logger {name} fits in {unit}: its mean is then {mended:,.1f} m, and not {as_read:,.1f} m.</source>
      <translation>Il logger {name} torna in {unit}: la sua media è allora {mended:,.1f} m, e non {as_read:,.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Give it the unit {unit} in the sensor table, and in the exports if they state one.</source>
      <translation>Assegnargli l'unità {unit} nella tabella dei sensori, e nelle esportazioni se ne indicano una.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Meter {name} reads backwards: the other sensors fit if it counts from {node} to {node2}.</source>
      <translation>Il misuratore {name} legge al contrario: gli altri sensori tornano se conta da {node} a {node2}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Turn {link} round in the model.</source>
      <translation>Invertire {link} nel modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Change the sign of its readings in the exports.</source>
      <translation>Cambiare il segno delle sue letture nelle esportazioni.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Link {link} is open in the model, and the pressures fit if it is shut.</source>
      <translation>Il tratto {link} è aperto nel modello, e le pressioni tornano se è chiuso.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Have its valves checked. If it is meant to be shut, close it in the model.</source>
      <translation>Farne controllare le valvole. Se deve essere chiuso, chiuderlo nel modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Valve {link} takes no head in the model, and in the street it holds about {pressure_m:.0f} m.</source>
      <translation>La valvola {link} non riduce la pressione nel modello, e in rete mantiene circa {pressure_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Give it that setting in the model.</source>
      <translation>Assegnarle questa regolazione nel modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Pipe {link} acts like one of {fitted_mm:,.0f} mm, and the model has {stated_mm:,.0f} mm.</source>
      <translation>La condotta {link} si comporta come una da {fitted_mm:,.0f} mm, e il modello ha {stated_mm:,.0f} mm.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Check its diameter, its lining and its valves.</source>
      <translation>Controllarne diametro, rivestimento e valvole.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Link {link} is shut in the model, and the pressures fit if it is open.</source>
      <translation>Il tratto {link} è chiuso nel modello, e le pressioni tornano se è aperto.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Open it in the model, or have it shut if it is a boundary.</source>
      <translation>Aprirlo nel modello, o farlo chiudere se è un confine.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The boundary at {link} seems to pass about {flow:.1f} m³/h from zone {zone} to zone {zone2}.</source>
      <translation>Dal confine a {link} sembrano passare circa {flow:.1f} m³/h dalla zona {zone} alla zona {zone2}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Have the valve checked and shut.</source>
      <translation>Far controllare e chiudere la valvola.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>About {flow:.1f} m³/h leaves the network near {node}, day and night, and is not in the model.</source>
      <translation>Circa {flow:.1f} m³/h escono dalla rete vicino a {node}, giorno e notte, e mancano nel modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Look for a leak or an unbilled user there: training takes what is already running for normal.</source>
      <translation>Cercare lì una perdita o un'utenza non fatturata: l'addestramento prende per normale ciò che è già in corso.</translation>
    </message>
    <message>
      <location filename="../core/audit/run.py" />
      <source>The hydraulics of {name} cannot be solved for these readings. Check the model in EPANET.</source>
      <translation>L'idraulica di {name} non è risolvibile per queste letture. Controllare il modello in EPANET.</translation>
    </message>
    <message>
      <location filename="../core/audit/run.py" />
      <source>The clock of {name} is {hours} h off: put right, its changes match those of {name2} with a correlation of {after:.2f}, and not {before:.2f}.</source>
      <translation>L'orologio di {name} è sfasato di {hours} h: una volta corretto, le sue variazioni seguono quelle di {name2} con correlazione {after:.2f}, e non {before:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/audit/run.py" />
      <source>The readings cannot tell that from a wrong clock of {name2}.</source>
      <translation>Secondo le letture potrebbe anche essere errato l'orologio di {name2}.</translation>
    </message>
    <message>
      <location filename="../core/audit/run.py" />
      <source>Export all sensors in one time zone, or set its clock.</source>
      <translation>Esportare tutti i sensori in un solo fuso orario, o regolarne l'orologio.</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Swapped loggers</source>
      <translation>Logger scambiati</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Misplaced logger</source>
      <translation>Logger fuori posto</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Logger's level</source>
      <translation>Quota del logger</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Wrong clock</source>
      <translation>Orologio errato</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Reversed meter</source>
      <translation>Misuratore invertito</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Wrong unit</source>
      <translation>Unità errata</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Valve differs</source>
      <translation>Valvola diversa</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Source's head</source>
      <translation>Carico della fonte</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Shut in the street</source>
      <translation>Chiuso in rete</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Open in the street</source>
      <translation>Aperto in rete</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Demand out of scale</source>
      <translation>Domanda fuori scala</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Roughness or bore</source>
      <translation>Scabrezza o diametro</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Unknown draw</source>
      <translation>Prelievo ignoto</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Unexplained misfit</source>
      <translation>Scarto non spiegato</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Not audited</source>
      <translation>Non verificato</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Audit findings</source>
      <translation>Riscontri della verifica</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Training learns this. Check that it is meant.</source>
      <translation>L'addestramento lo apprende. Controllare che sia voluto.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Valve {name} holds about {held_m:.0f} m, and the model has {stated_m:.0f} m.</source>
      <translation>La valvola {name} mantiene circa {held_m:.0f} m, e il modello ha {stated_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Source {name} has a head of about {held_m:.0f} m, and the model has {stated_m:.0f} m.</source>
      <translation>La fonte {name} ha un carico di circa {held_m:.0f} m, e il modello ha {stated_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Correct its head in the model.</source>
      <translation>Correggerne il carico nel modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>The model holds {name} steady, and it gives {low_m:.1f} m from {start:.0f}:00 to {end:.0f}:00 and {high_m:.1f} m at other times.</source>
      <translation>Il modello tiene {name} costante, mentre dà {low_m:.1f} m dalle {start:.0f}:00 alle {end:.0f}:00 e {high_m:.1f} m nelle altre ore.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>It gives {least_m:.1f} m at {least:,.0f} m³/h, and {most_m:.1f} m at {most:,.0f} m³/h.</source>
      <translation>Dà {least_m:.1f} m a {least:,.0f} m³/h e {most_m:.1f} m a {most:,.0f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Tracking takes its flow from the meter. Check that this is meant.</source>
      <translation>Il tracciamento ne prende la portata dal misuratore. Controllare che sia voluto.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Valve {link} is shut in the model, and its meter reads {flow:,.1f} m³/h on average.</source>
      <translation>La valvola {link} è chiusa nel modello, e il suo misuratore legge in media {flow:,.1f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Valve {link} is open in the model, and shut from {start:.0f}:00 to {end:.0f}:00, with {drop_m:.0f} m across it.</source>
      <translation>La valvola {link} è aperta nel modello, e chiusa dalle {start:.0f}:00 alle {end:.0f}:00, con un salto di {drop_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Valve {link} is throttled: it takes {drop_m:.0f} m at {flow:,.0f} m³/h.</source>
      <translation>La valvola {link} è parzializzata: dissipa {drop_m:.0f} m a {flow:,.0f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>Zone {zone} is not fit for placing leaks yet. Errors: {count}.</source>
      <translation>La zona {zone} non è ancora adatta a localizzare perdite. Errori: {count}.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>Zone {zone} could not be checked against the readings.</source>
      <translation>Non è stato possibile confrontare la zona {zone} con le letture.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>Zone {zone} shows no error that would mislead a crew.</source>
      <translation>La zona {zone} non mostra errori che svierebbero una squadra.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>With sound files, a leak of {flow:.1f} m³/h would show, and one of 3 % of the demand would be placed about {off_m:,.0f} m off.</source>
      <translation>Con file corretti si vedrebbe una perdita di {flow:.1f} m³/h, e una del 3 % della domanda sarebbe localizzata con circa {off_m:,.0f} m di errore.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>No sensor would see a leak there.</source>
      <translation>Nessun sensore vedrebbe lì una perdita.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>What would help most is to put {name} right.</source>
      <translation>La cosa più utile è correggere {name}.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>What would help most is a pressure logger at {node}.</source>
      <translation>La cosa più utile è un logger di pressione a {node}.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>A new logger would help more in another zone.</source>
      <translation>Un nuovo logger servirebbe di più in un'altra zona.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>It needs a day or more of readings from sensors of its own.</source>
      <translation>Serve almeno un giorno di letture di sensori propri.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Zone {zone} was not audited: {why}.</source>
      <translation>La zona {zone} non è stata verificata: {why}.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Around zone {zone}, {count} loggers do not fit their nodes. The readings cannot tell a sensor table in disorder from a large mistake in the model, such as a shut main.</source>
      <translation>Attorno alla zona {zone}, {count} logger non corrispondono ai loro nodi. Le letture non distinguono una tabella dei sensori in disordine da un grosso errore del modello, come una condotta chiusa.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Check the places of a few of them first.</source>
      <translation>Controllare prima la posizione di alcuni.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>With all that was found, zone {zone} still fits {times:.0f} times worse than is usual.</source>
      <translation>Con tutto ciò che è stato trovato, la zona {zone} torna ancora {times:.0f} volte peggio del solito.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Look for mains or supplies that the model lacks.</source>
      <translation>Cercare condotte o alimentazioni che mancano nel modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Zone {zone} takes {flow:,.1f} m³/h by its meters, and {modelled:,.1f} m³/h in the model.</source>
      <translation>La zona {zone} assorbe {flow:,.1f} m³/h secondo i misuratori, e {modelled:,.1f} m³/h nel modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>If the units of {names} are right, multiply the demands by {ratio:.2f}.</source>
      <translation>Se le unità di {names} sono giuste, moltiplicare le domande per {ratio:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Check the units and the signs of {names}, and look for a supply that has no meter.</source>
      <translation>Controllare unità e segni di {names}, e cercare un'alimentazione senza misuratore.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>The pipes of zone {zone} lose {factor:.1f} times the modelled head.</source>
      <translation>Le condotte della zona {zone} perdono {factor:.1f} volte il carico del modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>The {count} pipes around {link} lose {factor:.1f} times the modelled head.</source>
      <translation>Le {count} condotte attorno a {link} perdono {factor:.1f} volte il carico del modello.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Check their roughness and their diameters.</source>
      <translation>Controllarne scabrezza e diametri.</translation>
    </message>
    <message>
      <location filename="../core/baseline/estimate.py" />
      <source>The training period is too short for zone {zone}: it has {count} usable readings ({hours:.3g} h) for {count2} sensors. Give a longer period (a week is good, a day is the least).</source>
      <translation>Il periodo di addestramento è troppo breve per la zona {zone}: {count} letture utilizzabili ({hours:.3g} h) per {count2} sensori. Indicarne uno più lungo (bene una settimana, almeno un giorno).</translation>
    </message>
    <message>
      <location filename="../core/baseline/estimate.py" />
      <source>The training period is too short for zone {zone}: it has {count} usable readings ({hours:.3g} h) for {count2} sensors. Give a longer period (a week is good, a day is the least), or leave the time clusters and covariance on auto.</source>
      <translation>Il periodo di addestramento è troppo breve per la zona {zone}: {count} letture utilizzabili ({hours:.3g} h) per {count2} sensori. Indicarne uno più lungo (bene una settimana, almeno un giorno), o lasciare fasce orarie e covarianza su auto.</translation>
    </message>
    <message>
      <location filename="../core/baseline/loss_training.py" />
      <source>Leaks could not be simulated for the water-loss estimate: {error}</source>
      <translation>Impossibile simulare perdite per la stima dell'acqua persa: {error}</translation>
    </message>
    <message>
      <location filename="../core/baseline/loss_training.py" />
      <source>Zone {zone}: its known leaks give no loss regression. They need a start and a flow, and readings from while they ran.</source>
      <translation>Zona {zone}: le perdite note non danno una regressione. Servono inizio, portata e letture del periodo in cui erano attive.</translation>
    </message>
    <message>
      <location filename="../core/baseline/loss_training.py" />
      <source>Zone {zone}: water loss fitted on {source} leaks, R² {r2}.</source>
      <translation>Zona {zone}: acqua persa calibrata su perdite {source}, R² {r2}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/loss_training.py" />
      <source>Zone {zone}: the paper's method will give no water loss here.</source>
      <translation>Zona {zone}: qui il metodo paper non darà l'acqua persa.</translation>
    </message>
    <message>
      <location filename="../core/baseline/model_file.py" />
      <source>The model file {path} is damaged. Restore it from a copy or train again.</source>
      <translation>Il file del modello {path} è danneggiato. Ripristinarne una copia o ripetere l'addestramento.</translation>
    </message>
    <message>
      <location filename="../core/baseline/periods.py" />
      <source>Cannot read the period '{entry}'. Write START/END or START/END@ZONE with ISO times, such as 2024-01-01/2024-01-08T12:00.</source>
      <translation>Impossibile leggere il periodo '{entry}'. Scrivere START/END o START/END@ZONE con orari ISO, ad es. 2024-01-01/2024-01-08T12:00.</translation>
    </message>
    <message>
      <location filename="../core/baseline/periods.py" />
      <source>There are no readings from {start} to {end}: the exports run from {time} to {time2}. Choose a period within them.</source>
      <translation>Non ci sono letture da {start} a {end}: le esportazioni vanno da {time} a {time2}. Scegliere un periodo al loro interno.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>the start</source>
      <translation>inizio</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>the end</source>
      <translation>fine</translation>
    </message>
    <message>
      <location filename="../core/baseline/quiet.py" />
      <source>A quiet period lasts at least 2 days, and at least one must be asked for.</source>
      <translation>Un periodo tranquillo dura almeno 2 giorni, e va richiesto almeno un periodo.</translation>
    </message>
    <message>
      <location filename="../core/baseline/quiet.py" />
      <source>The readings from {time} to {time2} hold no {days} days in a row that are nearly complete. Ask for fewer days, or give more readings.</source>
      <translation>Le letture da {time} a {time2} non contengono {days} giorni consecutivi quasi completi. Chiedere meno giorni o fornire più letture.</translation>
    </message>
    <message>
      <location filename="../core/baseline/settings.py" />
      <source>Unknown {what} '{value}'. Choose from: {items}.</source>
      <translation>Valore sconosciuto per {what}: '{value}'. Scegliere tra: {items}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/settings.py" />
      <source>time clusters</source>
      <translation>fasce orarie</translation>
    </message>
    <message>
      <location filename="../core/baseline/settings.py" />
      <source>The share of readings to keep must be from 0.5 to 1, not {keep:g}.</source>
      <translation>La quota di letture da tenere deve essere tra 0,5 e 1, non {keep:g}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/settings.py" />
      <source>The number of zones must be 0 (automatic) or more, not {zone_count}.</source>
      <translation>Il numero di zone deve essere 0 (automatico) o più, non {zone_count}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>A training period is for zone '{zone}', but the zones with sensors are: {items}.</source>
      <translation>Un periodo di addestramento è per la zona '{zone}', ma le zone con sensori sono: {items}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>There are no sensors to train on. Give a sensor table.</source>
      <translation>Non ci sono sensori su cui addestrare. Indicare una tabella dei sensori.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>{skipped} Until then, that zone is not watched.</source>
      <translation>{skipped} Fino ad allora quella zona non è sorvegliata.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>Zone {zone} holds {items}.</source>
      <translation>La zona {zone} comprende {items}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>{name} is constant</source>
      <translation>{name} è costante</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>{name} has {count} usable readings in {count2} rows</source>
      <translation>{name} ha {count} letture utilizzabili su {count2} righe</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>No sensor of zone {zone} can be trained on: {items}. Choose a longer period, in which its sensors work.</source>
      <translation>Nessun sensore della zona {zone} è adatto all'addestramento: {items}. Scegliere un periodo più lungo, in cui i sensori funzionano.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>In the training period {faults}, so it is left out of zone {zone}'s baseline.</source>
      <translation>Nel periodo di addestramento {faults}, perciò è escluso dal riferimento della zona {zone}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>In the training period {count} sensors are constant or mostly missing, so they are left out of zone {zone}'s baseline: {names}.</source>
      <translation>Nel periodo di addestramento {count} sensori sono costanti o quasi sempre assenti, perciò sono esclusi dal riferimento della zona {zone}: {names}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>hourly clusters for weekdays and weekends</source>
      <translation>fasce di un'ora per feriali e fine settimana</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>hourly clusters</source>
      <translation>fasce di un'ora</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>two-hour clusters</source>
      <translation>fasce di due ore</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>one time cluster</source>
      <translation>un'unica fascia oraria</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>a covariance for each cluster</source>
      <translation>una covarianza per fascia</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>one correlation matrix with variances by cluster</source>
      <translation>una matrice di correlazione con varianze per fascia</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>one covariance pooled over the clusters</source>
      <translation>una covarianza comune a tutte le fasce</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>Zone {zone}: trust in the baseline is {grade}. {count} sensor(s), {days:.1f} days, {cluster_words} of at least {fewest:.0f} readings, {covariance_words}.</source>
      <translation>Zona {zone}: l'affidabilità del riferimento è {grade}. Sensori: {count}, {days:.1f} giorni, {cluster_words} di almeno {fewest:.0f} letture, {covariance_words}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>The audit found errors in its model or its sensors.</source>
      <translation>La verifica ha trovato errori nel suo modello o nei suoi sensori.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>There are too few days to check it on unseen ones: train on a week or more.</source>
      <translation>I giorni sono troppo pochi per una verifica su giorni non visti: addestrare su almeno una settimana.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>On days held out, T² averaged {inflation:.2f} times its theoretical mean, and {exceeded:.1%} of readings passed the {alpha:.0%} threshold.</source>
      <translation>Nei giorni tenuti da parte T² è stato in media {inflation:.2f} volte il valore teorico, e il {exceeded:.1%} delle letture ha superato la soglia del {alpha:.0%}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>Expect some false alarms; a longer period with no leak starting in it would help.</source>
      <translation>Sono probabili falsi allarmi; aiuterebbe un periodo più lungo in cui non inizi alcuna perdita.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>Not normally distributed, so the threshold is approximate: {names}.</source>
      <translation>Distribuzione non normale, quindi la soglia è approssimata: {names}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>The readings are close to normally distributed.</source>
      <translation>Le letture hanno una distribuzione quasi normale.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>The CRS is in feet, but heights with no unit are read in m. Set their unit if they are not.</source>
      <translation>Il SR è in piedi, ma le quote senza unità sono lette in m. Se non lo sono, impostarne l'unità.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>{name} has no source. Add a point with a head where water enters.</source>
      <translation>{name} non ha alimentazioni. Aggiungere un punto con un carico dove entra l'acqua.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>No field of statuses, kinds or materials holds {names}. Give each such code its field, as in 'state:0=abandoned'.</source>
      <translation>Nessun campo di stato, tipo o materiale contiene {names}. Indicare il campo di ciascuno di questi codici, come in 'state:0=abandoned'.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>It has no elevation, and takes that of the nearest node.</source>
      <translation>Senza quota: prende quella del nodo più vicino.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>No pipe joins it to a source.</source>
      <translation>Nessuna condotta lo collega a un'alimentazione.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>No source feeds this part. Its pipes number {count}.</source>
      <translation>Nessuna alimentazione serve questa parte. Condotte: {count}.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>{share:.0%} of the mains are joined to no source. Look at the near misses: widen the tolerance, or add the missing sources.</source>
      <translation>Il {share:.0%} delle condotte non è collegato ad alcuna alimentazione. Esaminare i collegamenti mancati: aumentare la tolleranza o aggiungere le alimentazioni mancanti.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>A tolerance of {tolerance_m:g} m (--tolerance {tolerance_m2:g}) would join {joined_m:.0%} of the mains that are joined to no source.</source>
      <translation>Una tolleranza di {tolerance_m:g} m (--tolerance {tolerance_m2:g}) collegherebbe il {joined_m:.0%} delle condotte non collegate ad alcuna alimentazione.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>Its pipe has no source.</source>
      <translation>La sua condotta non ha alimentazione.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>The features of {name} number {count}. The fields taken are: {taken}.</source>
      <translation>{name} ha {count} elementi. Campi usati: {taken}.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>{name} has no field '{name2}'. Choose from: {listed}.</source>
      <translation>{name} non ha il campo '{name2}'. Scegliere tra: {listed}.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>Name the right field ({flag}).</source>
      <translation>Indicare il campo giusto ({flag}).</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>Call the right field '{field}'.</source>
      <translation>Chiamare '{field}' il campo giusto.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>{name}: not taken as the {field}: {names}. {cure}</source>
      <translation>{name}: non usati come {field}: {names}. {cure}</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>{name}, feature '{ids}': {problem}</source>
      <translation>{name}, elemento '{ids}': {problem}</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>'{error}' is unclear. Write it with no thousands separator.</source>
      <translation>'{error}' è ambiguo. Scriverlo senza separatore delle migliaia.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>'{texts}' under '{columns}' is no number in a known unit. Correct it, or leave it empty.</source>
      <translation>'{texts}' sotto '{columns}' non è un numero in un'unità nota. Correggerlo o lasciarlo vuoto.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>'{columns}' in {name} states no unit, and is read in {unit}.</source>
      <translation>'{columns}' in {name} non indica l'unità ed è letto in {unit}.</translation>
    </message>
    <message>
      <location filename="../core/building/codes.py" />
      <source>'{item}' explains no code. Write it as '0=abandoned' or 'state:0=abandoned', with open, closed, abandoned, cv, prv, or a material such as PVC.</source>
      <translation>'{item}' non spiega alcun codice. Scrivere '0=abandoned' o 'state:0=abandoned', con open, closed, abandoned, cv, prv o un materiale come PVC.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>its demand is negative. Correct it, or leave it empty.</source>
      <translation>la domanda è negativa. Correggerla o lasciarla vuota.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>{name} states no demands, so all its customers draw alike.</source>
      <translation>{name} non indica consumi, quindi tutte le utenze prelevano allo stesso modo.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>Demands with no unit are read in {unit}.</source>
      <translation>I consumi senza unità sono letti in {unit}.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>It has no demand. The median of the others, {usual_m3h:.3g} m³/h, is taken.</source>
      <translation>Senza consumo. Si assume la mediana delle altre, {usual_m3h:.3g} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>No pipe is near this customer.</source>
      <translation>Nessuna condotta è vicina a questa utenza.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>No customer of {name} draws water near a pipe. Check its CRS and demands.</source>
      <translation>Nessuna utenza di {name} preleva vicino a una condotta. Controllare SR e consumi.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>Valves shut it off from every source, so it is given no demand.</source>
      <translation>Le saracinesche lo isolano da ogni alimentazione, quindi non ha domanda.</translation>
    </message>
    <message>
      <location filename="../core/building/diameters.py" />
      <source>Diameters with no unit are read in inches.</source>
      <translation>I diametri senza unità sono letti in pollici.</translation>
    </message>
    <message>
      <location filename="../core/building/diameters.py" />
      <source>Diameters with no unit are read in {unit}.</source>
      <translation>I diametri senza unità sono letti in {unit}.</translation>
    </message>
    <message>
      <location filename="../core/building/field_choice.py" />
      <source>{layer}: {names} could each be the {field}, and they differ. {cure}</source>
      <translation>{layer}: ciascuno tra {names} potrebbe essere {field}, e sono diversi. {cure}</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>It has no setting. {usual_pressure_m:g} m is taken.</source>
      <translation>Senza taratura. Si assumono {usual_pressure_m:g} m.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>It has no position.</source>
      <translation>Senza posizione.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>{name} has no field of status or kind among {listed}. Name it.</source>
      <translation>{name} non ha un campo di stato o di tipo tra {listed}. Indicarlo.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>'{text}' is no known kind of reducing valve. It is taken as open.</source>
      <translation>'{text}' non è un tipo noto di valvola riduttrice. È considerata aperta.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>Taken as open valves: {names}. If one lets water pass one way, draw its pipe that way, with the status CV. If it reduces the pressure, say so (--codes KIND=prv).</source>
      <translation>Considerate valvole aperte: {names}. Se una lascia passare l'acqua in un solo verso, disegnare la sua condotta in quel verso, con lo stato CV. Se riduce la pressione, indicarlo (--codes KIND=prv).</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>Kinds that are taken as plain valves: {others}. Explain any other (--codes KIND=prv).</source>
      <translation>Tipi considerati valvole semplici: {others}. Spiegare quelli che non lo sono (--codes KIND=prv).</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Its status is not known. It is taken as open.</source>
      <translation>Lo stato non è noto. È considerata aperta.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>Shut valves: {shut}. Pressure-reducing valves: {reducing}. The rest are open.</source>
      <translation>Valvole chiuse: {shut}. Valvole riduttrici: {reducing}. Le altre sono aperte.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>{name}: the kinds of valve are read from {names}.</source>
      <translation>{name}: i tipi di valvola sono letti da {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/ground.py" />
      <source>{name} has no elevations among {listed}, and no Z. Name their field.</source>
      <translation>{name} non ha quote tra {listed}, né Z. Indicare il campo.</translation>
    </message>
    <message>
      <location filename="../core/building/ground.py" />
      <source>{name} has no elevation at any pipe. Check that it covers them, and its CRS.</source>
      <translation>{name} non ha quote presso alcuna condotta. Controllare che le copra, e il suo SR.</translation>
    </message>
    <message>
      <location filename="../core/building/inp_file.py" />
      <source>EPANET cannot take its id, or has it already. There it is '{names}'.</source>
      <translation>EPANET non accetta questo id, o lo ha già. Lì diventa '{names}'.</translation>
    </message>
    <message>
      <location filename="../core/building/inp_file.py" />
      <source>It is taken to lift {flow_m3h:.0f} m³/h by {lift_m:.0f} m. Detection needs no curve.</source>
      <translation>Si assume che sollevi {flow_m3h:.0f} m³/h di {lift_m:.0f} m. Il rilevamento non richiede la curva.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It lies on '{id}'.</source>
      <translation>Si trova su '{id}'.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>It is at a junction, and is taken to be on '{name}'.</source>
      <translation>È su un nodo, e si assume che stia su '{name}'.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>It is moved onto '{name}'.</source>
      <translation>Spostato su '{name}'.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>No pipe is near it.</source>
      <translation>Nessuna condotta nelle vicinanze.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>It is at a dead end, where it does nothing.</source>
      <translation>È a un'estremità cieca, dove non ha effetto.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It is split at '{id}'.</source>
      <translation>Divisa in corrispondenza di '{id}'.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>It is taken to join the pipes on either side of it.</source>
      <translation>Si assume che unisca le condotte ai suoi due lati.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>Open pipes lead round this {kind}. A shut valve may be missing.</source>
      <translation>Condotte aperte aggirano questo elemento ({kind}). Forse manca una saracinesca chiusa.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It lies on '{other}'.</source>
      <translation>Si trova su '{other}'.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>Its end is moved to meet another.</source>
      <translation>L'estremità è spostata per incontrarne un'altra.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It is split where '{branch}' ends on its side.</source>
      <translation>Divisa dove '{branch}' termina sul suo fianco.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It is split in two, since it starts and ends in one place.</source>
      <translation>Divisa in due, perché inizia e termina nello stesso punto.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It ends near '{other}', and is not joined to it.</source>
      <translation>Termina vicino a '{other}' senza esservi collegata.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It crosses '{other}' with no junction.</source>
      <translation>Incrocia '{other}' senza nodo.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>{name} has no field of ids among {listed}. Its feature numbers serve.</source>
      <translation>{name} non ha un campo di id tra {listed}. Si usano i numeri degli elementi.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>{name} has no field of diameters among {listed}. Name it, if it has one.</source>
      <translation>{name} non ha un campo dei diametri tra {listed}. Indicarlo, se esiste.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>It has no length, and is left out.</source>
      <translation>Senza lunghezza, quindi esclusa.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>It is not in service.</source>
      <translation>Non è in esercizio.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Its diameter is {size:g} mm.</source>
      <translation>Il diametro è {size:g} mm.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>{name} has no pipe left: each is out of service, too thin or of no length, as '{ids}' is. Check the status field and the least diameter.</source>
      <translation>In {name} non resta alcuna condotta: ognuna è fuori servizio, troppo piccola o senza lunghezza, come '{ids}'. Controllare il campo di stato e il diametro minimo.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>It has no id, and goes by its number as '{ids}'.</source>
      <translation>Non ha un id e prende il suo numero, '{ids}'.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Another pipe has the id '{ids}' too.</source>
      <translation>Anche un'altra condotta ha l'id '{ids}'.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Its diameter is read as {diameter_mm:g} mm, in a unit of its own.</source>
      <translation>Il diametro ha un'unità propria ed è letto come {diameter_mm:g} mm.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Its stated length is used, though it is drawn {drawn_m:.0f} m long.</source>
      <translation>Si usa la lunghezza dichiarata, benché quella disegnata sia {drawn_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Lengths are read in {unit}, in which they match the drawing.</source>
      <translation>Le lunghezze sono lette in {unit}, così corrispondono al disegno.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>The lengths in {name} are {usual:.3g} times as drawn. They are used all the same; check their unit and the CRS.</source>
      <translation>Le lunghezze in {name} sono {usual:.3g} volte quelle disegnate. Vengono usate comunque; controllare unità e SR.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>A tolerance of {gap_m:g} m (--tolerance {gap_m2:g}) would join those ends.</source>
      <translation>Una tolleranza di {gap_m:g} m (--tolerance {gap_m2:g}) collegherebbe quelle estremità.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Moved to meet a pipe: {names}.</source>
      <translation>Spostati fino a una condotta: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Split: {names}.</source>
      <translation>Divise: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Crossing another pipe, and not joined to it: {names}.</source>
      <translation>Incrociano un'altra condotta senza collegarsi: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Under another id in the EPANET file: {names}.</source>
      <translation>Con un altro id nel file EPANET: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as drawn twice: {names}.</source>
      <translation>Escluse perché disegnate due volte: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as no line of any length: {names}.</source>
      <translation>Escluse perché senza lunghezza: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>Left out, as not in service: {names}.</source>
      <translation>Escluse perché fuori servizio: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as service pipes: {names}.</source>
      <translation>Escluse perché allacci: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Something had to be guessed for {names}.</source>
      <translation>Sono servite ipotesi per {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Ending near another pipe, and not joined to it: {names}.</source>
      <translation>Terminano vicino a un'altra condotta senza collegarsi: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as on no pipe of the network: {names}.</source>
      <translation>Esclusi perché su nessuna condotta della rete: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as joined to no source: {names}.</source>
      <translation>Esclusi perché non collegati a un'alimentazione: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/opening.py" />
      <source>{name} has no columns x and y, and no WKT. Add each row's position.</source>
      <translation>{name} non ha colonne x e y, né WKT. Aggiungere la posizione di ogni riga.</translation>
    </message>
    <message>
      <location filename="../core/building/opening.py" />
      <source>'{text}' is no point or line in WKT. Export it again.</source>
      <translation>'{text}' non è un punto né una linea in WKT. Esportare di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's id</source>
      <translation>Campo dell'id della condotta</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's diameter</source>
      <translation>Campo del diametro della condotta</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's street</source>
      <translation>Campo della via della condotta</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's length</source>
      <translation>Campo della lunghezza della condotta</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's material</source>
      <translation>Campo del materiale della condotta</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the year that the pipe was laid</source>
      <translation>Campo dell'anno di posa della condotta</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's roughness</source>
      <translation>Campo della scabrezza della condotta</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's status</source>
      <translation>Campo dello stato della condotta</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the source's id</source>
      <translation>Campo dell'id dell'alimentazione</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the source's head</source>
      <translation>Campo del carico dell'alimentazione</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the valve's kind</source>
      <translation>Campo del tipo di valvola</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the valve's status</source>
      <translation>Campo dello stato della valvola</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the valve's outlet pressure</source>
      <translation>Campo della pressione di valle della valvola</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the point's elevation</source>
      <translation>Campo della quota del punto</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the customer's demand</source>
      <translation>Campo del consumo dell'utenza</translation>
    </message>
    <message>
      <location filename="../core/building/sheet.py" />
      <source>{name} has no lines. Give the layer of mains as the pipes.</source>
      <translation>{name} non contiene linee. Indicare come condotte il layer della rete.</translation>
    </message>
    <message>
      <location filename="../core/building/sheet.py" />
      <source>{name} states no CRS. Its coordinates are taken as longitude and latitude.</source>
      <translation>{name} non dichiara un SR. Le coordinate sono intese come longitudine e latitudine.</translation>
    </message>
    <message>
      <location filename="../core/building/sheet.py" />
      <source>{name} states no CRS. Its coordinates are taken as metres; else give the CRS.</source>
      <translation>{name} non dichiara un SR. Le coordinate sono intese in metri; altrimenti indicare il SR.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>Its diameter '{text}' cannot be used. {size:g} mm is taken.</source>
      <translation>Il diametro '{text}' non è utilizzabile. Si assumono {size:g} mm.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>It has no diameter. {size:g} mm is taken.</source>
      <translation>Senza diametro. Si assumono {size:g} mm.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>Roughness is read as a height in mm, and turned into Hazen-Williams C.</source>
      <translation>La scabrezza è letta come altezza in mm e convertita nel C di Hazen-Williams.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>No pipe has a roughness or a known material. Hazen-Williams C is taken as {usual_c:g}.</source>
      <translation>Nessuna condotta ha scabrezza o materiale noto. Il C di Hazen-Williams è assunto pari a {usual_c:g}.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>It has no roughness or known material. C = {usual_c:g} is taken.</source>
      <translation>Senza scabrezza né materiale noto. Si assume C = {usual_c:g}.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>it has no position. Give it one, or remove it.</source>
      <translation>manca la posizione. Indicarla o rimuovere l'elemento.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It has no head, so its pressure gives {head_m:.1f} m.</source>
      <translation>Non ha un carico; dalla sua pressione risultano {head_m:.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It has no head, so its elevation gives {head_m:g} m.</source>
      <translation>Senza carico: dalla quota risultano {head_m:g} m.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>{name} has no head among {listed}, so '{name2}' gets its elevation. {cure}</source>
      <translation>{name} non ha un carico tra {listed}, quindi per '{name2}' si usa la quota. {cure}</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>it has no head. Give its water's height above the datum as 'head'; it has {listed}.</source>
      <translation>manca il carico. Indicare come 'head' la quota dell'acqua sul riferimento; presenti: {listed}.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>its water stands {level_m:g} m above its floor. Check its levels.</source>
      <translation>l'acqua è {level_m:g} m sopra il fondo. Controllare i livelli.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It has no diameter. {tank_diameter_m:g} m is taken, so its inflow will be off.</source>
      <translation>Senza diametro. Si assumono {tank_diameter_m:g} m, quindi la portata in ingresso sarà imprecisa.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>{layer}, feature '{id}': it lies {distance_m:,.0f} m from the nearest pipe, and no source is nearer. Move it onto its main, or check the layers' CRS.</source>
      <translation>{layer}, elemento '{id}': dista {distance_m:,.0f} m dalla condotta più vicina, e nessuna alimentazione è più vicina. Spostarlo sulla sua condotta o controllare il SR dei layer.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>No pipe is near this source.</source>
      <translation>Nessuna condotta è vicina a questa alimentazione.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It is moved onto a pipe.</source>
      <translation>Spostato su una condotta.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>{layer}, feature '{id}': it meets the pipes where '{id2}' does, with another head. Keep one, or draw a pipe to each.</source>
      <translation>{layer}, elemento '{id}': incontra le condotte nello stesso punto di '{id2}', con un altro carico. Tenerne uno o disegnare una condotta per ciascuno.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>No source fills this tank, so it is taken as a source of fixed head.</source>
      <translation>Nessuna alimentazione riempie questo serbatoio, che è quindi considerato un'alimentazione a carico fisso.</translation>
    </message>
    <message>
      <location filename="../core/building/statuses.py" />
      <source>'{one}' is '{cells}' but '{other}' is '{cells2}'. {cure}</source>
      <translation>'{one}' è '{cells}', ma '{other}' è '{cells2}'. {cure}</translation>
    </message>
    <message>
      <location filename="../core/building/statuses.py" />
      <source>{name}: fields of codes that are not used: {names}. If one is a status, explain it (--codes "FIELD:CODE=abandoned").</source>
      <translation>{name}: campi di codici non usati: {names}. Se uno è uno stato, spiegarlo (--codes "FIELD:CODE=abandoned").</translation>
    </message>
    <message>
      <location filename="../core/building/statuses.py" />
      <source>{name}: '{column}' is read as a status: {names}.</source>
      <translation>{name}: '{column}' è letto come stato: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/statuses.py" />
      <source>{name}: these values of '{column}' are not known, and shut nothing: {listed}. Say which are open, closed or abandoned (--codes "{column2}:{unknown}=abandoned").</source>
      <translation>{name}: questi valori di '{column}' non sono noti e non chiudono nulla: {listed}. Indicare quali significano open, closed o abandoned (--codes "{column2}:{unknown}=abandoned").</translation>
    </message>
    <message>
      <location filename="../core/commands/audit.py" />
      <source>The audit compares a model with the readings. Give the EPANET file (--network).</source>
      <translation>La verifica confronta un modello con le letture. Indicare il file EPANET (--network).</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>The time of the report is empty.</source>
      <translation>L'ora della segnalazione è vuota.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>The leak ends before it starts.</source>
      <translation>La perdita termina prima di iniziare.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>The leak's flow is negative.</source>
      <translation>La portata della perdita è negativa.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>{name}: {count} rows are no leaks: {names}.</source>
      <translation>{name}: {count} righe non sono perdite: {names}.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>The table of leak flows needs at least two rows.</source>
      <translation>La tabella delle portate delle perdite richiede almeno due righe.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>Use the ids of the EPANET file.</source>
      <translation>Usare gli id del file EPANET.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>{name} has no pipe '{text}'.{cure}</source>
      <translation>{name} non ha la condotta '{text}'.{cure}</translation>
    </message>
    <message>
      <location filename="../core/evaluation/schemas.py" />
      <source>Known leaks</source>
      <translation>Perdite note</translation>
    </message>
    <message>
      <location filename="../core/evaluation/schemas.py" />
      <source>Reports</source>
      <translation>Segnalazioni</translation>
    </message>
    <message>
      <location filename="../core/evaluation/schemas.py" />
      <source>Evaluation</source>
      <translation>Valutazione</translation>
    </message>
    <message>
      <location filename="../core/evaluation/scoring.py" />
      <source>The radius must be above zero, and the price and the crew's cost not below.</source>
      <translation>Il raggio deve essere positivo, e prezzo e costo della squadra non negativi.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>From {start} to {end}:</source>
      <translation>Da {start} a {end}:</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Found {found} of {leaks} leaks. False reports: {false}. Repeats: {repeats}.</source>
      <translation>Trovate {found} perdite su {leaks}. False segnalazioni: {false}. Ripetizioni: {repeats}.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Median distance along the pipes: {median_distance_m:,.0f} m.</source>
      <translation>Distanza mediana lungo le condotte: {median_distance_m:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Median delay: {median_delay_h:,.1f} h.</source>
      <translation>Ritardo mediano: {median_delay_h:,.1f} h.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Median delay for bursts: {median_burst_delay_h:,.1f} h.</source>
      <translation>Ritardo mediano per le rotture: {median_burst_delay_h:,.1f} h.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Leak-hours missed: {leak_hours_missed:,.0f}.</source>
      <translation>Ore di perdita non rilevate: {leak_hours_missed:,.0f}.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Water lost before it was reported: {lost_m3:,.0f} m³.</source>
      <translation>Acqua persa prima della segnalazione: {lost_m3:,.0f} m³.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>BattLeDIM score: {score:,.0f}, {score_percent:.0f} % of a perfect {perfect_score:,.0f}.</source>
      <translation>Punteggio BattLeDIM: {score:,.0f}, il {score_percent:.0f} % del massimo di {perfect_score:,.0f}.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Water lost and the score need each leak's flow: a 'flow_m3h' column, or a table of flows.</source>
      <translation>Acqua persa e punteggio richiedono la portata di ogni perdita: una colonna 'flow_m3h' o una tabella delle portate.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The model has no sensor '{text}'. Use a name from the sensor table.{hint}</source>
      <translation>Il modello non ha il sensore '{text}'. Usare un nome della tabella dei sensori.{hint}</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The model has no pipe, node or zone '{text}'. For a valve or hydrant that it lacks, give the pipe or the zone.{hint}</source>
      <translation>Il modello non ha condotta, nodo o zona '{text}'. Per una saracinesca o un idrante assente, indicare la condotta o la zona.{hint}</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>'{logger}' is no pressure logger on the network, so it cannot be moved. Give a new sensor table (--sensors).</source>
      <translation>'{logger}' non è un logger di pressione sulla rete, quindi non si può spostare. Indicare una nuova tabella dei sensori (--sensors).</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The model has no node '{text}'. Give the logger's new node as the value.{hint}</source>
      <translation>Il modello non ha il nodo '{text}'. Indicare come valore il nuovo nodo del logger.{hint}</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>'{value}' is not a flow and a duration. Write it as '20 m3/h for 6 h', or leave out either.</source>
      <translation>'{value}' non è una portata con durata. Scrivere '20 m3/h for 6 h', oppure ometterne una.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>'{value}' is not a distance. Write it as '200 m', or leave it empty.</source>
      <translation>'{value}' non è una distanza. Scrivere '200 m' o lasciare vuoto.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>'{action}' is not an action. Use one of {names}.</source>
      <translation>'{action}' non è un intervento. Usarne uno tra {names}.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The element is empty. Name a pipe, a node, a sensor or a zone.</source>
      <translation>L'elemento è vuoto. Indicare una condotta, un nodo, un sensore o una zona.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The time is empty. Write it as 2024-01-31 14:30.</source>
      <translation>L'orario è vuoto. Scriverlo come 2024-01-31 14:30.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>{name} has no column of actions, so each row is taken as a repair.</source>
      <translation>{name} non ha una colonna di azioni, quindi ogni riga è considerata una riparazione.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The work ends before it starts. Swap the two times.</source>
      <translation>L'intervento finisce prima di iniziare. Scambiare i due orari.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/build.py" />
      <source>Left out of the hydraulics: {nodes}. In the model no water gets there past {names}, so no leak is placed there. If there is a supply, correct the status or direction of those links.</source>
      <translation>Esclusi dal calcolo idraulico: {nodes}. Nel modello l'acqua non vi arriva oltre {names}, quindi lì non si localizzano perdite. Se c'è un'alimentazione, correggere stato o verso di quei tratti.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/build.py" />
      <source>Left out of the hydraulics: the readings of {names}. In the model each is on a closed link, or in a part that has no supply or no demand.</source>
      <translation>Escluse dal calcolo idraulico: le letture di {names}. Nel modello ciascuno è su un tratto chiuso o in una parte senza alimentazione o senza domanda.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/engine.py" />
      <source>EPANET cannot simulate {name}. {details}. Check that the model runs in EPANET itself.</source>
      <translation>EPANET non può simulare {name}. {details}. Verificare che il modello funzioni in EPANET.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/layout.py" />
      <source>{error} Tracking uses the model's layout alone, so it places a leak only roughly. Mend the model and train again for shorter search lists.</source>
      <translation>{error} Il tracciamento usa solo lo schema del modello, perciò localizza una perdita solo all'incirca. Correggere il modello e ripetere l'addestramento per avere elenchi di ricerca più brevi.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/layout.py" />
      <source>The model has no demand. Tracking spreads the measured demand along the mains, so it places a leak only roughly. Give the junctions their demands for shorter search lists.</source>
      <translation>Il modello non ha domanda. Il tracciamento distribuisce la domanda misurata lungo le condotte, perciò localizza una perdita solo all'incirca. Assegnare la domanda ai nodi per avere elenchi di ricerca più brevi.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/library.py" />
      <source>Found no EPANET library for this computer. Install wntr, or set {own_library} to the path of an EPANET 2.2 library.</source>
      <translation>Nessuna libreria EPANET trovata per questo computer. Installare wntr o impostare {own_library} sul percorso di una libreria EPANET 2.2.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/library.py" />
      <source>{path} cannot be used as EPANET on this computer ({error}). Set {own_library} to the path of an EPANET 2.2 library.</source>
      <translation>{path} non è utilizzabile come EPANET su questo computer ({error}). Impostare {own_library} sul percorso di una libreria EPANET 2.2.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/library.py" />
      <source>EPANET cannot work in {folder}. Set the environment variable TMPDIR to a folder that may be written to, with only the letters A to Z in its path.</source>
      <translation>EPANET non può lavorare in {folder}. Impostare la variabile d'ambiente TMPDIR su una cartella scrivibile, con sole lettere da A a Z nel percorso.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/metering.py" />
      <source>No flow meter was read in training, so the demand stays a guess. Add the inlets'.</source>
      <translation>Nell'addestramento non è stato letto alcun misuratore di portata, quindi la domanda resta ipotetica. Aggiungere quelli degli ingressi.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/metering.py" />
      <source>Meter '{name}' is taken to read from {start} to {end}, but that is unsure. If it is wrong, give it 1 under 'reverse' in the sensor table.</source>
      <translation>Si assume che il misuratore '{name}' misuri da {start} a {end}, ma non è certo. Se è sbagliato, indicare 1 sotto 'reverse' nella tabella dei sensori.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/metering.py" />
      <source>Reading against the way that their pipes are drawn: {names}.</source>
      <translation>Misurano in verso opposto al disegno della condotta: {names}.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/metering.py" />
      <source>The demand is scaled to the meters: {demand_m3h:,.1f} m³/h in all.</source>
      <translation>La domanda è scalata sui misuratori: {demand_m3h:,.1f} m³/h in totale.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/solver.py" />
      <source>part of it has no source</source>
      <translation>una parte non ha alimentazione</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/solver.py" />
      <source>its equations are singular</source>
      <translation>le equazioni sono singolari</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/solver.py" />
      <source>its flows do not settle</source>
      <translation>le portate non convergono</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The meter repeats one value</source>
      <translation>Il misuratore ripete lo stesso valore</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The meter reads zero, so it is dead or the supply is shut</source>
      <translation>Il misuratore segna zero, quindi è guasto o l'alimentazione è chiusa</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The meter has sent no reading for a day, while others have</source>
      <translation>Il misuratore non invia letture da un giorno, mentre altri sì</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or the usual ups and downs, {percent:.0f} %.</source>
      <translation>Oppure le solite oscillazioni, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a sudden leak, {percent:.0f} %.</source>
      <translation>Oppure una perdita improvvisa, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a growing leak, {percent:.0f} %.</source>
      <translation>Oppure una perdita in crescita, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a transfer from another zone, {percent:.0f} %.</source>
      <translation>Oppure un trasferimento da un'altra zona, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a fault of the meter, {percent:.0f} %.</source>
      <translation>Oppure un guasto del misuratore, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a passing draw, {percent:.0f} %.</source>
      <translation>Oppure un prelievo passeggero, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a draw that has passed, {percent:.0f} %.</source>
      <translation>Oppure un prelievo già finito, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or the end of a dip, {percent:.0f} %.</source>
      <translation>Oppure la fine di un calo passeggero, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or the growth of an earlier leak, {percent:.0f} %.</source>
      <translation>Oppure la crescita di una perdita precedente, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a small drift of the level, {percent:.0f} %.</source>
      <translation>Oppure una piccola deriva del livello, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a fall of the level, {percent:.0f} %.</source>
      <translation>Oppure un calo del livello, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a change of demand, {percent:.0f} %.</source>
      <translation>Oppure una variazione dei consumi, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The inflow reads {size:.2f} times its usual value by night and by day, so the scale or unit of a meter has changed.</source>
      <translation>La portata in ingresso segna {size:.2f} volte il solito, di notte e di giorno: è cambiata la scala o l'unità di un misuratore.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>{size:.1f} m³/h</source>
      <translation>{size:.1f} m³/h</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>{size:.2f} m³/h</source>
      <translation>{size:.2f} m³/h</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The inflow rose by {size} as that of {other} fell by as much: a boundary valve may be open.</source>
      <translation>La portata in ingresso è salita di {size} mentre quella di {other} è scesa altrettanto: forse è aperta una saracinesca di confine.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>(with {items})</source>
      <translation>(con {items})</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} rose by {size} for {hours:.0f} h, and fell back.</source>
      <translation>La portata netta in ingresso{whole} è salita di {size} per {hours:.0f} h, poi è rientrata.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} rose by {size}, but later readings show no leak.</source>
      <translation>La portata netta in ingresso{whole} è salita di {size}, ma le letture successive non mostrano perdite.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} rose by {most:.1f} m³/h. A fall on {day} left {size}.</source>
      <translation>La portata netta in ingresso{whole} è salita di {most:.1f} m³/h. Dopo un calo in data {day} sono rimasti {size}.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} leapt by {size}, far beyond its usual draws.</source>
      <translation>La portata netta in ingresso{whole} è balzata di {size}, ben oltre i prelievi abituali.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} stepped up by {size}, by night as by day.</source>
      <translation>La portata netta in ingresso{whole} è salita di colpo di {size}, di notte come di giorno.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} crept up by {size}, by night as by day.</source>
      <translation>La portata netta in ingresso{whole} è salita gradualmente di {size}, di notte come di giorno.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>{outages}. The zone's inflow went unseen for {unseen}.</source>
      <translation>{outages}. La portata in ingresso è rimasta ignota per {unseen}.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>The index needs the average pressure. The night's gives it only with a logger in the zone.</source>
      <translation>L'indice richiede la pressione media. Quella notturna la fornisce solo con un logger nella zona.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>The index is unreliable under {small_zone_connections:,} connections.</source>
      <translation>L'indice è inaffidabile sotto i {small_zone_connections:,} allacci.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>The index is unreliable under {low_pressure_m:g} m of pressure.</source>
      <translation>L'indice è inaffidabile sotto i {low_pressure_m:g} m di pressione.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>assumed from population</source>
      <translation>stimato dalla popolazione</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>assumed from connections</source>
      <translation>stimato dagli allacci</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>assumed from the daily swing</source>
      <translation>stimato dall'escursione giornaliera</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>No week has {fewest_nights} full nights with a flow into the zone.</source>
      <translation>Nessuna settimana ha {fewest_nights} notti complete con portata in ingresso.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>The night use is above the night flow: check it.</source>
      <translation>Il consumo notturno supera la portata notturna: verificarlo.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>Its last week of full nights ended on {dates}.</source>
      <translation>L'ultima settimana di notti complete è terminata il {dates}.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>A meter's fault or a network change is open, so earlier weeks are left out.</source>
      <translation>È aperto un guasto di un misuratore o una modifica di rete, quindi le settimane precedenti sono escluse.</translation>
    </message>
    <message>
      <location filename="../core/inflow/merge.py" />
      <source>The inflow showed it first, and pressures on {reported}.</source>
      <translation>L'ha mostrato prima l'afflusso, e le pressioni il {reported}.</translation>
    </message>
    <message>
      <location filename="../core/inflow/run.py" />
      <source>The saved state is of other zones. Use its model, or start with a new state file.</source>
      <translation>Lo stato salvato riguarda altre zone. Usare il suo modello o un nuovo file di stato.</translation>
    </message>
    <message>
      <location filename="../core/inflow/run.py" />
      <source>No full night, and so no night flow, for {names}. It needs readings from midnight to {night_end_h}:00, at most 2 hours apart.</source>
      <translation>Nessuna notte completa, e quindi nessuna portata notturna, per {names}. Servono letture da mezzanotte alle {night_end_h}:00, a non più di 2 ore l'una dall'altra.</translation>
    </message>
    <message>
      <location filename="../core/inflow/run.py" />
      <source>The net inflow of {names} is negative on some nights, which get no leakage figure. Check each meter's sign, and that no inlet or tank is missing.</source>
      <translation>La portata netta di {names} è negativa in alcune notti, che restano senza valore di perdita. Controllare il segno di ogni misuratore e che non manchino ingressi o serbatoi.</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>its meters were read together for under {fewest_hours} hours</source>
      <translation>i suoi misuratori sono stati letti insieme per meno di {fewest_hours} ore</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>Zone {zone} has under {fewest_hours} hours of inflow in the training period. Its inflow is learned from {time} to {time2} instead.</source>
      <translation>La zona {zone} ha meno di {fewest_hours} ore di portata nel periodo di addestramento. La portata viene invece appresa da {time} a {time2}.</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>{name} only rises. If the meter counts up, give it a unit of volume, such as m3</source>
      <translation>{name} cresce soltanto. Se è un totalizzatore, indicare un'unità di volume, come m3</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>its net inflow stands still, or has too many gaps. Check its meters and their units</source>
      <translation>la sua portata netta è ferma o ha troppe lacune. Controllare misuratori e unità</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>its net inflow is negative or nil in {share:.0%} of the hours. Check each meter's sign and unit, and that no inlet is missing</source>
      <translation>la sua portata netta è negativa o nulla nel {share:.0%} delle ore. Controllare segno e unità di ogni misuratore e che non manchino ingressi</translation>
    </message>
    <message>
      <location filename="../core/jobs/amend.py" />
      <source>The study has this network and these sensors already.</source>
      <translation>Lo studio ha già questa rete e questi sensori.</translation>
    </message>
    <message>
      <location filename="../core/jobs/amend.py" />
      <source>Pipes that have a new id, and are known by their place: {renamed}.</source>
      <translation>Condotte con un nuovo id, riconosciute dalla posizione: {renamed}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/amend.py" />
      <source>New meters are used once they have read for {days} days: {names}. Until then their zones are watched less well.</source>
      <translation>I nuovi misuratori si usano dopo {days} giorni di letture: {names}. Fino ad allora le loro zone sono sorvegliate meno bene.</translation>
    </message>
    <message>
      <location filename="../core/jobs/amend.py" />
      <source>No zone could be watched until {names} have read for {days} days. Give the table when the export folder holds that many.</source>
      <translation>Nessuna zona sarebbe sorvegliata finché {names} non hanno {days} giorni di letture. Indicare la tabella quando la cartella delle esportazioni ne contiene tanti.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>Wrote the findings, the report and the mended files to {folder}.</source>
      <translation>Riscontri, rapporto e file corretti scritti in {folder}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>The audit would write over {path}, which it was given. Choose another folder.</source>
      <translation>La verifica sovrascriverebbe {path}, che ha ricevuto in ingresso. Scegliere un'altra cartella.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>The audit needs a whole day of readings, and the period has {hours:.0f} h. Give a few days.</source>
      <translation>La verifica richiede un giorno intero di letture, e il periodo ha {hours:.0f} h. Fornire alcuni giorni.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>Auditing the readings from {time} to {time2}.</source>
      <translation>Verifica delle letture da {time} a {time2}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>Not audited, as they have no usable reading in those days: {names}.</source>
      <translation>Non verificati, perché in quei giorni non hanno letture utilizzabili: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>The model was not audited. {error}</source>
      <translation>Il modello non è stato verificato. {error}</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>For a map of these errors and for mended files, run 'Audit the model' (sicams audit).</source>
      <translation>Per una mappa di questi errori e i file corretti, eseguire 'Verifica il modello' (sicams audit).</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>Built {count} pipes, {length_km:,.1f} km in all.</source>
      <translation>Create {count} condotte, {length_km:,.1f} km in totale.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>With no elevations each zone is drawn flat. Training learns the loggers' levels.</source>
      <translation>Senza quote ogni zona è considerata piana. L'addestramento apprende le quote dei logger.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>{output} is one of the layers. Give the EPANET file a name of its own.</source>
      <translation>{output} è uno dei layer. Dare al file EPANET un nome diverso.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>Wrote the network to {output}, and what was mended or left out to {mends_file}.</source>
      <translation>Rete scritta in {output}; correzioni ed esclusioni in {mends_file}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>The tolerance must be 0 to 100 m, not {tolerance_m:g}.</source>
      <translation>La tolleranza deve essere tra 0 e 100 m, non {tolerance_m:g}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>A field is named for the {layer}, but no such layer is given. Add it.</source>
      <translation>È indicato un campo per {layer}, ma quel layer manca. Aggiungerlo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>EPANET opens the network. It has too many loops to be solved here as a trial.</source>
      <translation>EPANET apre la rete. Ha troppe maglie per un calcolo di prova qui.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>In EPANET the flows do not settle. Check the valves' settings and the pumps.</source>
      <translation>In EPANET le portate non convergono. Controllare le tarature delle valvole e le pompe.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>In EPANET the pressure is negative at {names}. Check the heads, the elevations, the demands and their units, and that no pump is missing.</source>
      <translation>In EPANET la pressione è negativa in {names}. Controllare carichi, quote, consumi e unità, e che non manchi una pompa.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build_apart.py" />
      <source>The Python that builds the network did not start, or stopped. Check that memory is free, or use the command 'sicams build'.</source>
      <translation>Il Python che costruisce la rete non è partito o si è interrotto. Controllare la memoria libera o usare il comando 'sicams build'.</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Wrote {table_file}, {summary_file} and {picture_file} to {folder}.</source>
      <translation>Scritti {table_file}, {summary_file} e {picture_file} in {folder}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>{names}: no reading can be used. The findings above say why.</source>
      <translation>{names}: nessuna lettura è utilizzabile. Gli esiti qui sopra spiegano perché.</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>No zone can be tracked. {error}</source>
      <translation>Il tracking non è possibile in alcuna zona. {error}</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Readings flagged '{good_quality}' count as good.</source>
      <translation>Le letture contrassegnate '{good_quality}' valgono come buone.</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Sensor</source>
      <translation>Sensore</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Unit</source>
      <translation>Unità</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Step</source>
      <translation>Passo</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Read</source>
      <translation>Letto</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Coverage</source>
      <translation>Copertura</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Findings</source>
      <translation>Esiti</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>not in the exports</source>
      <translation>assente nelle esportazioni</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>longest gap: {duration}</source>
      <translation>lacuna più lunga: {duration}</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>frozen: {duration}</source>
      <translation>bloccato: {duration}</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>There is no sensor table, so the sites are proposed for a network with no sensors.</source>
      <translation>Senza tabella dei sensori, i punti sono proposti per una rete priva di sensori.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>Now</source>
      <translation>Ora</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>Proposed sites: {items}.</source>
      <translation>Punti di misura proposti: {items}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>With them</source>
      <translation>Con essi</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>The smallest leaks rest on the noise that training found, and are those seen within two days.</source>
      <translation>Le perdite minime si basano sul rumore trovato nell'addestramento e sono quelle viste entro due giorni.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>{label}: no leak would be detected.</source>
      <translation>{label}: nessuna perdita verrebbe rilevata.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>{label}: the median pipe shows a leak of {flow:.2g} m³/h, and a leak is placed {mean_m:,.0f} m off on average.</source>
      <translation>{label}: sulla condotta mediana si vede una perdita di {flow:.2g} m³/h, e la localizzazione sbaglia in media di {mean_m:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>No sensor sees {blind_km:,.1f} km of pipe.</source>
      <translation>Nessun sensore vede {blind_km:,.1f} km di condotte.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>'{method}' is not a method. Use {items}.</source>
      <translation>'{method}' non è un metodo. Usare {items}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>This model is from an earlier release. Train again to get night flow and leakage.</source>
      <translation>Questo modello è di una versione precedente. Ripetere l'addestramento per avere portata notturna e perdite.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>This model has no baseline for the paper's method. Train on a longer period.</source>
      <translation>Questo modello non ha un riferimento per il metodo paper. Addestrare su un periodo più lungo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>{name} is left out from its move of {time}. To follow it, keep a study, or train on a sensor table with 'from' and 'to'.</source>
      <translation>{name} è escluso dal suo spostamento del {time}. Per seguirlo, tenere uno studio o addestrare con una tabella dei sensori con 'from' e 'to'.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>Zone {zone} falls back on the paper's method: {why}.</source>
      <translation>La zona {zone} ripiega sul metodo paper: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>{state_path} was saved by the method '{state}'. Use that method, or start again with a new state file.</source>
      <translation>{state_path} è stato salvato con il metodo '{state}'. Usare quel metodo o un nuovo file di stato.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>{state_path} already covers these readings, which end at {time}. Give newer exports, or run without the state file.</source>
      <translation>{state_path} copre già queste letture, che terminano il {time}. Fornire esportazioni più recenti o eseguire senza file di stato.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>Going on from {state_path} with the readings from {time}.</source>
      <translation>Si riprende da {state_path} con le letture dal {time}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>A leak cannot have run for {lookback_days:g} days. Give a number above 0.</source>
      <translation>Una perdita non può essere durata {lookback_days:g} giorni. Indicare un numero maggiore di 0.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>There is no leak report and no known leak to compare. Check the two tables.</source>
      <translation>Non ci sono né segnalazioni né perdite note da confrontare. Controllare le due tabelle.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>The period starts at {start}, after its end at {end}. Give another start or end.</source>
      <translation>Il periodo inizia il {start}, dopo la sua fine il {end}. Cambiare inizio o fine.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>No known leak ran in the period scored, so every report is false. Check the dates.</source>
      <translation>Nel periodo valutato non c'era alcuna perdita nota, quindi ogni segnalazione è falsa. Controllare le date.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>The table of flows has no column for {names}.</source>
      <translation>La tabella delle portate non ha una colonna per {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/find_leaks.py" />
      <source>{folder} holds a study already, so the exports are added to it and nothing is trained. For a new study, choose another folder or tick 'Replace' (REPLACE).</source>
      <translation>{folder} contiene già uno studio: le esportazioni vi sono aggiunte e non si addestra nulla. Per un nuovo studio scegliere un'altra cartella o spuntare 'Sostituisci' (REPLACE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/find_leaks.py" />
      <source>{folder} holds a study that was trained with other values of {names}. To add exports, run 'Update a study'; to train again and keep the history, give that a model from 'Train'. For a new study, choose another folder or tick 'Replace' (REPLACE).</source>
      <translation>{folder} contiene uno studio addestrato con altri valori di {names}. Per aggiungere esportazioni usare 'Aggiorna uno studio'; per riaddestrare conservando lo storico, indicarvi un modello di 'Addestra'. Per un nuovo studio scegliere un'altra cartella o spuntare 'Sostituisci' (REPLACE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>No pressure or level sensor has a usable reading from {time} to {time2}, so there is no field. Choose another time.</source>
      <translation>Nessun sensore di pressione o livello ha letture utilizzabili da {time} a {time2}, quindi non c'è campo. Scegliere un altro momento.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>The field does without {names}: no usable reading from {time} to {time2}.</source>
      <translation>Il campo fa a meno di {names}: nessuna lettura utilizzabile da {time} a {time2}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>Hot spots from {time} to {time2}:</source>
      <translation>Punti critici da {time} a {time2}:</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>{rank}. {sensor} fell, with a field value of {z2:.1f}.</source>
      <translation>{rank}. {sensor} è sceso, con valore del campo {z2:.1f}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>{rank}. {sensor} rose, with a field value of {z2:.1f}.</source>
      <translation>{rank}. {sensor} è salito, con valore del campo {z2:.1f}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>A frame cannot last {step_h:g} hours. Give 0 for automatic, or more.</source>
      <translation>Un fotogramma non può durare {step_h:g} ore. Indicare 0 (automatico) o più.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>{count:,} frames of {nodes:,} nodes are more than {max_frame_values:,} points. Choose longer frames or a shorter period.</source>
      <translation>{count:,} fotogrammi di {nodes:,} nodi superano {max_frame_values:,} punti. Scegliere fotogrammi più lunghi o un periodo più breve.</translation>
    </message>
    <message>
      <location filename="../core/jobs/network_or_model.py" />
      <source>{path} was trained with no network, which this job needs. Train with an EPANET file.</source>
      <translation>{path} è stato addestrato senza rete, che qui è necessaria. Addestrare con un file EPANET.</translation>
    </message>
    <message>
      <location filename="../core/jobs/replay.py" />
      <source>What an earlier model found stands, since the study no longer has its sensors or its step. To have the present one judge that time too, add --rejudge.</source>
      <translation>I risultati di un modello precedente restano, perché lo studio non ne ha più i sensori o il passo. Con --rejudge quello attuale valuta anche quel periodo.</translation>
    </message>
    <message>
      <location filename="../core/jobs/replay.py" />
      <source>A saved state of the study cannot be read, so the readings before it are judged again.</source>
      <translation>Uno stato salvato dello studio è illeggibile, quindi le letture precedenti sono rivalutate.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report.py" />
      <source>The study keeps the zones' facts and the prices in {folder}.</source>
      <translation>Lo studio conserva i dati delle zone e i prezzi in {folder}.</translation>
    </message>
    <message>
      <location filename="../core/study/rows.py" />
      <source>{folder} is not a study. Choose a folder that Find leaks or an update wrote.</source>
      <translation>{folder} non è uno studio. Scegliere una cartella scritta da 'Trova perdite' o da un aggiornamento.</translation>
    </message>
    <message>
      <location filename="../core/jobs/utility.py" />
      <source>{name} has no polygons and none of the columns connections, population, mains_km, pressure_m and night_use_m3h. Add one, or leave it out.</source>
      <translation>{name} non ha poligoni né alcuna delle colonne connections, population, mains_km, pressure_m e night_use_m3h. Aggiungerne una o omettere la tabella.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report.py" />
      <source>The report covers {first} to {last}, since the study has no readings on the other days.</source>
      <translation>Il rapporto va dal {first} al {last}, perché negli altri giorni lo studio non ha letture.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report.py" />
      <source>With no billing table, real losses are from night flow, and billed use is left empty.</source>
      <translation>Senza tabella di fatturazione, le perdite reali derivano dalla portata notturna e il consumo fatturato resta vuoto.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>The bills cover under half of the period, so the total has no balance.</source>
      <translation>Le fatture coprono meno di metà del periodo, quindi il totale non ha un bilancio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report.py" />
      <source>No logger is proposed. {error}</source>
      <translation>Non viene proposto alcun logger. {error}</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>Placed {count} sensors: pressures, meters on sources and pumps, and tank levels.</source>
      <translation>Collocati {count} sensori: pressioni, misuratori su alimentazioni e pompe, livelli dei serbatoi.</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>Simulating {days} days from {start} with {count} events.</source>
      <translation>Simulazione di {days} giorni dal {start} con {count} eventi.</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>Hardships: {hardships}</source>
      <translation>Disturbi: {hardships}</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>{event} from {start} to {end}</source>
      <translation>{event} da {start} a {end}</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>{event} from {start} on</source>
      <translation>{event} da {start} in poi</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>, {lost_m3:,.0f} m³</source>
      <translation>, {lost_m3:,.0f} m³</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>Holidays: {items}.</source>
      <translation>Festivi: {items}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>The {what} is empty. Give a date such as 2024-01-01.</source>
      <translation>Il valore «{what}» è vuoto. Indicare una data come 2024-01-01.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Wrote the model to {output}.</source>
      <translation>Modello scritto in {output}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>The baseline comes from simulation. Wherever the real network differs from the model by more than the noise settings allow, it will alarm: retrain as soon as there is a week of readings.</source>
      <translation>Il riferimento deriva da una simulazione. Dove la rete reale differisce dal modello più di quanto ammesso dal rumore impostato, ci saranno allarmi: riaddestrare appena c'è una settimana di letture.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Trained {zone}on {start} to {end}.</source>
      <translation>Addestramento {zone}da {start} a {end}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>zone {zone}</source>
      <translation>zona {zone}</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>A training period is for zone '{first}', but the zones are {names}.</source>
      <translation>Un periodo di addestramento è per la zona '{first}', ma le zone sono {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>No zone's inflow can be watched. {items}</source>
      <translation>In nessuna zona si può sorvegliare la portata in ingresso. {items}</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>The paper's method cannot be used with this model. {error}</source>
      <translation>Il metodo paper non è utilizzabile con questo modello. {error}</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>{rank}. {start}/{end}@{zone}  (drift {drift:.2f}, night loss {night_loss:.2f})</source>
      <translation>{rank}. {start}/{end}@{zone}  (deriva {drift:.2f}, perdita notturna {night_loss:.2f})</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Simulated weeks, known leaks and the clustering of sensors need the network (--network). Give it, or leave them out.</source>
      <translation>Settimane simulate, perdite note e raggruppamento dei sensori richiedono la rete (--network). Indicarla o rinunciarvi.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Give either SCADA exports or, with no history, a number of weeks to simulate.</source>
      <translation>Indicare le esportazioni SCADA oppure, senza storico, il numero di settimane da simulare.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Training by simulation needs a sensor table, with sensor, element, kind and unit.</source>
      <translation>L'addestramento per simulazione richiede una tabella dei sensori con sensor, element, kind e unit.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Training by simulation takes no periods and no known leaks. Leave them out.</source>
      <translation>L'addestramento per simulazione non accetta periodi né perdite note. Ometterli.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>The simulated step must be 1 to 1440 minutes, not {step_minutes:g}.</source>
      <translation>Il passo simulato deve essere tra 1 e 1440 minuti, non {step_minutes:g}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Leak flows need the table of known leaks too, with each one's pipe and start.</source>
      <translation>Le portate delle perdite richiedono anche la tabella delle perdite note, con condotta e inizio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>The quietest days are sought for each of the network's zones, within one period. Give at most one period, and leave the clustering of sensors off.</source>
      <translation>I giorni più tranquilli si cercano per ogni zona della rete entro un solo periodo. Indicarne al più uno e non raggruppare i sensori.</translation>
    </message>
    <message>
      <location filename="../core/jobs/update.py" />
      <source>Some of this concerns readings that were judged before, so those are judged again.</source>
      <translation>Una parte riguarda letture già valutate, che sono quindi rivalutate.</translation>
    </message>
    <message>
      <location filename="../core/jobs/update.py" />
      <source>A new study starts from a model and exports. Give sensors and a network to 'sicams train'.</source>
      <translation>Un nuovo studio parte da un modello e dalle esportazioni. Indicare sensori e rete a 'sicams train'.</translation>
    </message>
    <message>
      <location filename="../core/jobs/update.py" />
      <source>Give either a model (--model), or sensors and a network for the study to train on.</source>
      <translation>Indicare un modello (--model) oppure sensori e rete con cui addestrare lo studio.</translation>
    </message>
    <message>
      <location filename="../core/jobs/update.py" />
      <source>A date (--from) is that of new sensors or a new network. Give one of them too.</source>
      <translation>La data (--from) è quella di nuovi sensori o di una nuova rete. Indicare anche uno dei due.</translation>
    </message>
    <message>
      <location filename="../core/jobs/utility.py" />
      <source>No node of {name} lies in the zones' polygons. Give the network's CRS (--crs).</source>
      <translation>Nessun nodo di {name} ricade nei poligoni delle zone. Indicare il SR della rete (--crs).</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>it has no sensor of its own</source>
      <translation>non ha sensori propri</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>tracking needs a model trained on real readings</source>
      <translation>il tracking richiede un modello addestrato su letture reali</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>its inflow ({terms})</source>
      <translation>la sua portata in ingresso ({terms})</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>{before}, which it shares with {names}</source>
      <translation>{before}, in comune con {names}</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>meters do not enclose it</source>
      <translation>i misuratori non la delimitano</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by {inflow} alone, as there is no network.</source>
      <translation>La zona {zone} è sorvegliata solo tramite {inflow}, perché non c'è una rete.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is not watched: {why}.</source>
      <translation>La zona {zone} non è sorvegliata: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>it has no flow meter</source>
      <translation>non ha misuratori di portata</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by tracking and by {inflow}.</source>
      <translation>La zona {zone} è sorvegliata con il tracking e tramite {inflow}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by tracking, with no night flow ({no_inflow}).</source>
      <translation>La zona {zone} è sorvegliata con il tracking, senza portata notturna ({no_inflow}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by the paper's method and by {inflow}. It is not tracked: {untracked}.</source>
      <translation>La zona {zone} è sorvegliata con il metodo paper e tramite {inflow}. Niente tracking: {untracked}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by the paper's method, with no night flow ({no_inflow}). It is not tracked: {untracked}.</source>
      <translation>La zona {zone} è sorvegliata con il metodo paper, senza portata notturna ({no_inflow}). Niente tracking: {untracked}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by {inflow} alone: {why}.</source>
      <translation>La zona {zone} è sorvegliata solo tramite {inflow}: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zones} is not watched by itself: {why}.</source>
      <translation>La zona {zones} non è sorvegliata a sé: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>{count} zones are not watched by themselves ({names}). For each: {why}.</source>
      <translation>{count} zone non sono sorvegliate a sé ({names}). Per ciascuna: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>- the rise of {name}</source>
      <translation>- la risalita di {name}</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name} has no column of billed water. Add one, headed billed_m3.</source>
      <translation>{name} non ha una colonna dell'acqua fatturata. Aggiungerne una intitolata billed_m3.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name} has no billed volume. Add a row for each zone and billing period.</source>
      <translation>{name} non contiene volumi fatturati. Aggiungere una riga per ogni zona e periodo di fatturazione.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name}: '{heading}' has no known unit of volume. Use one of {names}.</source>
      <translation>{name}: '{heading}' non ha un'unità di volume nota. Usare una tra {names}.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the row names no zone. Fill it in, or remove a row of totals.</source>
      <translation>la riga non indica una zona. Inserirla, o rimuovere la riga dei totali.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name} has {names}. The zones are {names2}. Use those.</source>
      <translation>{name} contiene {names}. Le zone sono {names2}. Usare queste.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>In the billing table, but no zone here: {names}. The zones are {names2}.</source>
      <translation>Nella tabella di fatturazione, ma non tra le zone: {names}. Le zone sono {names2}.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name} has no billing periods. Add the columns start and end, or month.</source>
      <translation>{name} non ha periodi di fatturazione. Aggiungere le colonne start ed end, oppure month.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>a billing period needs its start and its end. Give both.</source>
      <translation>un periodo di fatturazione richiede inizio e fine. Indicarli entrambi.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the billing period ends before it starts. Swap the two dates.</source>
      <translation>il periodo di fatturazione termina prima di iniziare. Scambiare le due date.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the month is empty. Write it as 2024-01.</source>
      <translation>il mese è vuoto. Scriverlo come 2024-01.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>Give each day of a zone one period.</source>
      <translation>Assegnare ogni giorno di una zona a un solo periodo.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>Name each row's zone, or mend its dates.</source>
      <translation>Indicare la zona di ogni riga, o correggere le date.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the bill repeats that of line {line}. Remove one, or add them up.</source>
      <translation>la fattura ripete quella della riga {line}. Rimuoverne una, o sommarle.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the billing period overlaps that of line {line}. {cure}</source>
      <translation>il periodo di fatturazione si sovrappone a quello della riga {line}. {cure}</translation>
    </message>
    <message>
      <location filename="../core/leakage/periods.py" />
      <source>The period starts at {start}, after its end at {end}. Swap the two.</source>
      <translation>Il periodo inizia il {start}, dopo la sua fine il {end}. Scambiarli.</translation>
    </message>
    <message>
      <location filename="../core/leakage/periods.py" />
      <source>The study has no readings in that period. They run from {dates} to {dates2}. Choose a period within that.</source>
      <translation>Lo studio non ha letture in quel periodo. Vanno dal {dates} al {dates2}. Scegliere un periodo compreso tra queste date.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>The night use is assumed, so a works that draws by night passes for leakage.</source>
      <translation>Il consumo notturno è ipotizzato, quindi un'industria che preleva di notte passa per una perdita.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Use and apparent losses exceed the input. Check the bills, the shares and the meters.</source>
      <translation>Consumi e perdite apparenti superano l'immesso. Controllare fatture, quote e misuratori.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>The billing table names no zones, and the meters do not measure {names}. Give each row its zone.</source>
      <translation>La tabella di fatturazione non indica zone, e i misuratori non misurano {names}. Indicare la zona di ogni riga.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Its inflow is not measured, so only its known leaks count.</source>
      <translation>La sua portata in ingresso non è misurata, quindi contano solo le perdite note.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>It includes {names}, since no meter parts them.</source>
      <translation>Comprende {names}, perché nessun misuratore le separa.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>The billing table has no row for {names}.</source>
      <translation>La tabella di fatturazione non ha righe per {names}.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Its meters were not read for over a month.</source>
      <translation>I suoi misuratori non hanno dato letture per oltre un mese.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Bills cover {percent:.0f} % of its input. The other days' losses are from night flow.</source>
      <translation>Le fatture coprono il {percent:.0f} % dell'immesso. Le perdite degli altri giorni derivano dalla portata notturna.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Its known leaks lost more than its real losses allow. Check their flows.</source>
      <translation>Le perdite note superano quanto consentono le perdite reali. Controllarne le portate.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>One of its leaks has no size, and is left out of the total.</source>
      <translation>Una delle sue perdite non ha una portata ed è esclusa dal totale.</translation>
    </message>
    <message>
      <location filename="../core/leakage/terms.py" />
      <source>{name} cannot be {value:g}. Give a number from 0 up.</source>
      <translation>{name} non può essere {value:g}. Indicare un numero da 0 in su.</translation>
    </message>
    <message>
      <location filename="../core/leakage/terms.py" />
      <source>{name} cannot be {value:g}. Give a number from 0 to 100.</source>
      <translation>{name} non può essere {value:g}. Indicare un numero da 0 a 100.</translation>
    </message>
    <message>
      <location filename="../core/location/raster.py" />
      <source>A cell of {cell_m:g} m does not give a raster of 1 to {max_cells:,} cells. Choose a larger cell, or 0 to fit the network.</source>
      <translation>Una cella di {cell_m:g} m non dà un raster da 1 a {max_cells:,} celle. Sceglierne una più grande, o 0 per adattarla alla rete.</translation>
    </message>
    <message>
      <location filename="../core/location/settings.py" />
      <source>The circles' radius must be above 0 m, not {radius_m:g}.</source>
      <translation>Il raggio dei cerchi deve superare 0 m, non {radius_m:g}.</translation>
    </message>
    <message>
      <location filename="../core/location/settings.py" />
      <source>The number of hot spots must be 1 or more, not {top}.</source>
      <translation>Il numero di punti critici deve essere almeno 1, non {top}.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>{name} places its sensors on elements of a network. Give that network (--network), or give each meter a zone and a sign.</source>
      <translation>{name} colloca i sensori su elementi di una rete. Indicare quella rete (--network), o dare a ogni misuratore zona e segno.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>the sign of '{name}' is '{sign}'. Use 1 for an inlet, -1 for an outlet.</source>
      <translation>il segno di '{name}' è '{sign}'. Usare 1 per un ingresso, -1 per un'uscita.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>sensor '{name}' is listed twice for its zone. Keep one of the rows.</source>
      <translation>il sensore '{name}' è elencato due volte per la sua zona. Tenere una sola riga.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>the level '{name}' needs its tank's area_m2 to count as a flow.</source>
      <translation>il livello '{name}' richiede l'area_m2 del serbatoio per valere come portata.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>{name} lists no flow meter among {names}. Add each zone's inlet meters, or give the network (--network) to work from pressures.</source>
      <translation>{name} non elenca misuratori di portata tra {names}. Aggiungere quelli in ingresso a ogni zona, o indicare la rete (--network) per lavorare con le pressioni.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>its rows</source>
      <translation>le sue righe</translation>
    </message>
    <message>
      <location filename="../core/network/candidates.py" />
      <source>Candidates for a logger need a network. Leave them out, or train with one.</source>
      <translation>I siti candidati per un logger richiedono una rete. Ometterli, o addestrare con una rete.</translation>
    </message>
    <message>
      <location filename="../core/network/candidates.py" />
      <source>{name} has no candidate at a junction of {name2}. Give the column node, or x and y in the network's coordinates.</source>
      <translation>{name} non ha candidati in un nodo di {name2}. Indicare la colonna node, oppure x e y nelle coordinate della rete.</translation>
    </message>
    <message>
      <location filename="../core/network/candidates.py" />
      <source>{name}: candidates with no junction nearby are left out: {names}.</source>
      <translation>{name}: i candidati senza un nodo vicino sono esclusi: {names}.</translation>
    </message>
    <message>
      <location filename="../core/network/drawing.py" />
      <source>The CRS '{code}' is not known. Give a code such as EPSG:28992, or leave it empty.</source>
      <translation>Il SR '{code}' è sconosciuto. Indicare un codice come EPSG:28992, o lasciarlo vuoto.</translation>
    </message>
    <message>
      <location filename="../core/network/drawing.py" />
      <source>The coordinates of {name} (near {x:.6g}, {y:.6g}) lie outside the CRS {name2}. Choose the CRS that the model was drawn in, or leave it empty.</source>
      <translation>Le coordinate di {name} (circa {x:.6g} / {y:.6g}) sono fuori dal SR {name2}. Scegliere il SR in cui è disegnato il modello, o lasciarlo vuoto.</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{path} has no [PIPES]. Give an EPANET network file (.inp).</source>
      <translation>{path} non ha [PIPES]. Indicare un file di rete EPANET (.inp).</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{path}: [LEAKAGE] is left out of the hydraulics; the baseline holds steady leakage.</source>
      <translation>{path}: [LEAKAGE] è escluso dal calcolo idraulico; le perdite costanti sono comprese nel riferimento.</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{path} has no coordinates. The map is a diagram drawn from the pipes' lengths.</source>
      <translation>{path} non ha coordinate. La mappa è uno schema ricavato dalle lunghezze delle condotte.</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{path} has no coordinates for {placed}. They were placed from their neighbours.</source>
      <translation>{path} non ha coordinate per {placed}. Sono stati collocati in base ai vicini.</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{file}, line {number}: '{items}' gives no x and y. Points left out for that reason: {count}.</source>
      <translation>{file}, riga {number}: '{items}' non dà x e y. Punti esclusi per questo motivo: {count}.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>the {what} '{name}' is not defined. Add it, or correct the id.</source>
      <translation>manca la definizione di {what} '{name}'. Aggiungerla o correggere l'id.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>x value</source>
      <translation>valore x</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>y value</source>
      <translation>valore y</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>link '{words}' starts and ends at one node. Remove it.</source>
      <translation>il tratto '{words}' inizia e termina nello stesso nodo. Rimuoverlo.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>the {what} id '{words}' is already used on line {number}. Rename one.</source>
      <translation>l'id '{words}' ({what}) è già usato alla riga {number}. Rinominarne uno.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>initial level</source>
      <translation>livello iniziale</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>minimum level</source>
      <translation>livello minimo</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>maximum level</source>
      <translation>livello massimo</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>minimum volume</source>
      <translation>volume minimo</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>minor loss</source>
      <translation>perdita di carico localizzata</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>pump keyword</source>
      <translation>parola chiave della pompa</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>pump '{words}' has neither a HEAD curve nor a POWER. Add one.</source>
      <translation>la pompa '{words}' non ha né curva HEAD né POWER. Aggiungerne una.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>pump value</source>
      <translation>valore della pompa</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>pump '{words}' has an incomplete curve. Give it a HEAD curve.</source>
      <translation>la pompa '{words}' ha una curva incompleta. Indicare una curva HEAD.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>valve type</source>
      <translation>tipo di valvola</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>{file}, line {number}: {problem}</source>
      <translation>{file}, riga {number}: {problem}</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>the {what} is missing after '{items}'. Add it.</source>
      <translation>manca il valore «{what}» dopo '{items}'. Aggiungerlo.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>the {what} '{word}' is not a number. Write it like 1234.5.</source>
      <translation>{what} '{word}' non è un numero. Scriverlo come 1234.5.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>the {what} of '{words}' is {value:g}. It must be above zero.</source>
      <translation>il valore «{what}» di '{words}' è {value:g}. Deve essere maggiore di zero.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>the {what} '{word}' is not known. Use {items}.</source>
      <translation>valore sconosciuto per {what}: '{word}'. Usare {items}.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>'{text} {unit}' is not a time. Write it like 1:30 or 90 MIN.</source>
      <translation>'{text} {unit}' non è un orario. Scriverlo come 1:30 o 90 MIN.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>{path} is an EPANET project. In EPANET, use File &gt; Export &gt; Network to get .inp.</source>
      <translation>{path} è un progetto EPANET. In EPANET usare File &gt; Export &gt; Network per ottenere il .inp.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>{path}, line {number}: the file does not state its encoding, and an id was read as '{words}'. If that is wrong, name it (--encoding cp1251) or save as UTF-8.</source>
      <translation>{path}, riga {number}: il file non dichiara la codifica, e un id è stato letto come '{words}'. Se è sbagliato, indicarla (--encoding cp1251) o salvare in UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>{path}, line {count}: EPANET has no section [{heading}]; it was skipped.</source>
      <translation>{path}, riga {count}: EPANET non ha la sezione [{heading}]; è stata saltata.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_options.py" />
      <source>flow unit</source>
      <translation>unità di portata</translation>
    </message>
    <message>
      <location filename="../core/network/inp_options.py" />
      <source>demand multiplier</source>
      <translation>moltiplicatore della domanda</translation>
    </message>
    <message>
      <location filename="../core/network/inp_options.py" />
      <source>pressure unit</source>
      <translation>unità di pressione</translation>
    </message>
    <message>
      <location filename="../core/network/inp_options.py" />
      <source>number of trials</source>
      <translation>numero di iterazioni</translation>
    </message>
    <message>
      <location filename="../core/network/inp_writing.py" />
      <source>rule's id</source>
      <translation>id della regola</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>{place}: the diameter of {ids} is 0. That of the links beside it is taken.</source>
      <translation>{place}: il diametro di {ids} è 0. Si prende quello dei tratti adiacenti.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>{place}: the roughness of {ids} is 0. It is taken as {usual:g}.</source>
      <translation>{place}: la scabrezza di {ids} è 0. Si assume {usual:g}.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>the {size} of '{words}' and of all other pipes is 0. Fill it in.</source>
      <translation>il valore «{size}» di '{words}' e di tutte le altre condotte è 0. Inserirlo.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>{file}, line {number}</source>
      <translation>{file}, riga {number}</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>no link joins {names} to a network with a tank or reservoir. That part is left out of the hydraulics, with its demand. Connect it, or remove it.</source>
      <translation>nessun tratto collega {names} a una rete con serbatoio o alimentazione. Quella parte è esclusa dal calcolo idraulico, con la sua domanda. Collegarla o rimuoverla.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>another valve</source>
      <translation>un'altra valvola</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>a tank</source>
      <translation>un serbatoio</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>a reservoir</source>
      <translation>un'alimentazione</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>valve '{name}' meets {other} at '{at}', which EPANET does not allow. A short pipe is assumed between them.</source>
      <translation>la valvola '{name}' incontra {other} in '{at}', cosa che EPANET non ammette. Tra loro si assume una breve condotta.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>the length of {names} is 0. It is taken as very short.</source>
      <translation>la lunghezza di {names} è 0. Si assume molto breve.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>the initial, minimum and maximum level of tank '{name}' do not fit together. They are taken as {first:g}, {lowest:g} and {highest:g}.</source>
      <translation>i livelli iniziale, minimo e massimo del serbatoio '{name}' non sono coerenti. Si assumono {first:g}, {lowest:g} e {highest:g}.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>the head on curve '{curve}' of pump '{name}' does not fall as the flow rises. Only its point of most power is used: {head:g} at a flow of {flow:g}.</source>
      <translation>nella curva '{curve}' della pompa '{name}' la prevalenza non cala con la portata. Si usa solo il punto di massima potenza: {head:g} a una portata di {flow:g}.</translation>
    </message>
    <message>
      <location filename="../core/network/provenance.py" />
      <source>a newer release of SICAMS built this file. Update SICAMS, or build it again.</source>
      <translation>questo file è stato creato da una versione più recente di SICAMS. Aggiornare SICAMS o ricrearlo.</translation>
    </message>
    <message>
      <location filename="../core/network/provenance.py" />
      <source>{file} states its own CRS, {crs}. That is used, and not the one given.</source>
      <translation>{file} dichiara un proprio SR, {crs}. Si usa quello e non quello indicato.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>{name} has no column 'link', none with the ids of the network's pipes, and no x and y. Give each row its pipe or its position.</source>
      <translation>{name} non ha una colonna 'link', né una con gli ID delle condotte della rete, né x e y. Indicare in ogni riga la condotta o la posizione.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>The leak has no time. Give it a 'start', a 'repaired' date, or both.</source>
      <translation>La perdita non ha date. Indicare 'start', 'repaired' o entrambi.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>No pipe is within {reach_m:g} m of its position. Give the list's CRS in a column 'crs' (or with --leaks-crs), and the network's with --crs.</source>
      <translation>Nessuna condotta è entro {reach_m:g} m dalla posizione. Indicare il SR dell'elenco in una colonna 'crs' (o con --leaks-crs) e quello della rete con --crs.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>{name} has no pipe '{texts}'.</source>
      <translation>{name} non ha una condotta '{texts}'.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>It has no pipe and no position.</source>
      <translation>Mancano la condotta e la posizione.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>{error} Rows left out for that reason: {count}, in lines {lines}.</source>
      <translation>{error} Righe escluse per questo motivo: {count}, cioè {lines}.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>{name}: rows placed on the nearest pipe: {total}.</source>
      <translation>{name}: righe assegnate alla condotta più vicina: {total}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>{name} lists no sensor. Add a row for each one.</source>
      <translation>{name} non elenca sensori. Aggiungere una riga per ciascuno.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>{kind} in {unit}</source>
      <translation>{kind} in {unit}</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>{name} has no units. Where the exports state none, they are the model's: {items}.</source>
      <translation>{name} non ha unità. Dove le esportazioni non ne indicano, valgono quelle del modello: {items}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>sensor '{name}' has its 'to' before its 'from'. Swap the two.</source>
      <translation>il sensore '{name}' ha 'to' prima di 'from'. Scambiare i due.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>sensor '{name}' has no element and no position. Give it one of them.</source>
      <translation>il sensore '{name}' non ha né elemento né posizione. Indicare uno dei due.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>sensor '{name}' has the kind '{kind}'. Use pressure, flow or level.</source>
      <translation>il sensore '{name}' ha il tipo '{kind}'. Usare pressure, flow o level.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>A {known_kind} sensor sits on a {wanted}.</source>
      <translation>Un sensore di {known_kind} si trova su un {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>sensor '{name}' is on '{element}', which is no {wanted} of {name2}.{cure}</source>
      <translation>il sensore '{name}' è su '{element}', che non è un {wanted} di {name2}.{cure}</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>Use an id from the EPANET file.</source>
      <translation>Usare un id del file EPANET.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>{known_kind} sensor '{name}' has the unit '{unit}'. Use one of {choices}.</source>
      <translation>il sensore di {known_kind} '{name}' ha l'unità '{unit}'. Usarne una tra {choices}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>counter '{name}' needs a unit of volume: {items}.</source>
      <translation>il totalizzatore '{name}' richiede un'unità di volume: {items}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>the sensor has no name. Give the one that it has in the exports.</source>
      <translation>il sensore non ha nome. Indicare quello che ha nelle esportazioni.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>neither this table nor the exports state a unit for '{name}'. Add one, such as L/s.</source>
      <translation>né questa tabella né le esportazioni indicano un'unità per '{name}'. Aggiungerne una, ad es. L/s.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>{known_kind} sensor '{name}' has the unit '{unit}'. Use one of {items}.</source>
      <translation>il sensore di {known_kind} '{name}' ha l'unità '{unit}'. Usarne una tra {items}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>No column of the exports ({names}) is named after a node or link of {name}. Give a sensor table with the columns sensor, element, kind and unit.</source>
      <translation>Nessuna colonna delle esportazioni ({names}) ha il nome di un nodo o tratto di {name}. Indicare una tabella dei sensori con le colonne sensor, element, kind e unit.</translation>
    </message>
    <message>
      <location filename="../core/network/snapping.py" />
      <source>sensor '{name}' lies {distance_m:,.0f} m from the network. Set CRS to that of the network's coordinates, move the point, or fill in its element.</source>
      <translation>il sensore '{name}' dista {distance_m:,.0f} m dalla rete. Impostare CRS sul SR delle coordinate della rete, spostare il punto o indicarne l'elemento.</translation>
    </message>
    <message>
      <location filename="../core/network/snapping.py" />
      <source>Sensor '{name}' was snapped to {element}, {distance_m:.0f} m away.</source>
      <translation>Il sensore '{name}' è stato agganciato a {element}, a {distance_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/network/snapping.py" />
      <source>A sensor has no position. Give it a point or an element.</source>
      <translation>Un sensore non ha posizione. Indicare un punto o un elemento.</translation>
    </message>
    <message>
      <location filename="../core/network/snapping.py" />
      <source>{name} has no {wanted} for a {kind} sensor. Check the sensor's kind.</source>
      <translation>{name} non ha elementi di tipo {wanted} per un sensore di {kind}. Controllare il tipo del sensore.</translation>
    </message>
    <message>
      <location filename="../core/network/stays.py" />
      <source>sensor '{name}' is listed twice for the same time. Keep one of the rows, or give each its 'from' and 'to'.</source>
      <translation>il sensore '{name}' compare due volte per lo stesso periodo. Tenere una riga o dare a ciascuna 'from' e 'to'.</translation>
    </message>
    <message>
      <location filename="../core/network/stays.py" />
      <source>sensor '{name}' is listed twice. Only a pressure logger can move, and it keeps its unit: give the other one its own name.</source>
      <translation>il sensore '{name}' compare due volte. Solo un logger di pressione si può spostare, e mantiene la sua unità: dare all'altro un nome proprio.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>{name}: '{heading}' is not the average pressure. Head it night_pressure_m.</source>
      <translation>{name}: '{heading}' non è la pressione media. Intitolare la colonna night_pressure_m.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>zone '{name}' has two values for {column}. Keep one.</source>
      <translation>la zona '{name}' ha due valori per {column}. Tenerne uno.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>{name}, line {lines} names no zone, and is not used.</source>
      <translation>{name}, riga {lines} non indica una zona e non è usata.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>{column} cannot be {values:g}. Correct it or leave it empty.</source>
      <translation>{column} non può essere {values:g}. Correggerlo o lasciarlo vuoto.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>The zones' CRS cannot be converted to the network's. Save them in that.</source>
      <translation>Il SR delle zone non è convertibile in quello della rete. Salvarle in quest'ultimo.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>'{text}' is no zone. Use one of {names}.</source>
      <translation>'{text}' non è una zona. Usarne una tra {names}.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>The zones are {names}.</source>
      <translation>Le zone sono {names}.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>The table of zones has {names}. {known} Use those names.</source>
      <translation>La tabella delle zone contiene {names}. {known} Usare questi nomi.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>In the table of zones, but no zone here: {names}. {known}</source>
      <translation>Nella tabella delle zone, ma qui non sono zone: {names}. {known}</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>The zones</source>
      <translation>Le zone</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>'{text}' is no node of {name}.{cure}</source>
      <translation>'{text}' non è un nodo di {name}.{cure}</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>node '{node}' is in both '{zones}' and '{zone}'. Keep one row.</source>
      <translation>il nodo '{node}' è sia in '{zones}' sia in '{zone}'. Tenere una sola riga.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>{name} gives no node a zone. Add a row of node and zone for each.</source>
      <translation>{name} non assegna una zona ad alcun nodo. Aggiungere per ciascuno una riga con node e zone.</translation>
    </message>
    <message>
      <location filename="../core/paper/across_zones.py" />
      <source>More water left through {link_ids} for zone {zone}, which began to leak at the same time.</source>
      <translation>Più acqua è uscita da {link_ids} verso la zona {zone}, che ha iniziato a perdere nello stesso momento.</translation>
    </message>
    <message>
      <location filename="../core/paper/changes.py" />
      <source>The paper's change points need the library ruptures 1.1 or later, which this Python lacks. Install it with pip and a C compiler, or use a QGIS with Python 3.13 or earlier.</source>
      <translation>I punti di cambiamento del metodo paper richiedono la libreria ruptures 1.1 o successiva, assente in questo Python. Installarla con pip e un compilatore C, o usare un QGIS con Python 3.13 o precedente.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>It was there from the first reading, so it may be older.</source>
      <translation>Era presente dalla prima lettura, quindi può essere più vecchio.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>It was first seen after a gap in the readings, so it may be older.</source>
      <translation>È apparso dopo una lacuna nelle letture, quindi può essere più vecchio.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>The sensors that showed it fell silent, so it may still be running.</source>
      <translation>I sensori che lo mostravano tacciono, quindi può essere ancora in corso.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>The sensors that showed it fell silent, so it may have ended earlier.</source>
      <translation>I sensori che lo mostravano tacciono, quindi può essere finito prima.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>{name} is frozen: it gave the same value for {hours:.3g} h, and was set aside from then on.</source>
      <translation>{name} è bloccato: ha dato lo stesso valore per {hours:.3g} h e da allora è stato scartato.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>It lasted under {shortest_h} h, too short to tell what it was.</source>
      <translation>È durato meno di {shortest_h} h, troppo poco per capire cosa fosse.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure fell</source>
      <translation>La pressione è scesa</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Relative pressure fell</source>
      <translation>La pressione relativa è scesa</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>The readings shifted</source>
      <translation>Le letture sono variate</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>most at {top} ({share:.0%} of Z², {out_of_range} of {sensors} sensors out of range)</source>
      <translation>soprattutto in {top} ({share:.0%} di Z², {out_of_range} sensori su {sensors} fuori norma)</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{sign} and recovered {spells} times, {where}.</source>
      <translation>{sign}, con ripresa, {spells} volte, {where}.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{sign} in one step, {where}.</source>
      <translation>{sign} di colpo, {where}.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{sign} further from day to day, {where}.</source>
      <translation>{sign} ogni giorno di più, {where}.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} no longer pumps the flow that goes with these pressures: a change at the pump.</source>
      <translation>{name} non pompa più la portata che corrisponde a queste pressioni: una modifica alla pompa.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} pumped more than usual for those hours, which explains most of T².</source>
      <translation>{name} ha pompato più del solito per quelle ore, il che spiega gran parte di T².</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} pumped less than usual for those hours, which explains most of T².</source>
      <translation>{name} ha pompato meno del solito per quelle ore, il che spiega gran parte di T².</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} stood higher than usual for those hours, which explains most of T².</source>
      <translation>{name} era più alto del solito per quelle ore, il che spiega gran parte di T².</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} stood lower than usual for those hours, which explains most of T².</source>
      <translation>{name} era più basso del solito per quelle ore, il che spiega gran parte di T².</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{error:+.3g} m³/h</source>
      <translation>{error:+.3g} m³/h</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{error:+.3g} m</source>
      <translation>{error:+.3g} m</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Only {name} moved, by {amount}: it has {share:.0%} of Z², no other sensor is out of range, and leaving it out removes {explained:.0%} of T².</source>
      <translation>È variato solo {name}, di {amount}: ha il {share:.0%} di Z², nessun altro sensore è fuori norma, ed escluderlo toglie il {explained:.0%} di T².</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Flow moved from one inlet to another, as after a change at a valve or a closed main.</source>
      <translation>La portata è passata da un ingresso a un altro, come dopo una manovra o la chiusura di una condotta.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>The metered flow fell, which a leak does not cause.</source>
      <translation>La portata misurata è scesa, cosa che una perdita non provoca.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure rose, most at {high}: a valve or pump change, less demand, or an old leak's repair.</source>
      <translation>La pressione è salita, soprattutto in {high}: una modifica a valvola o pompa, minor consumo o la riparazione di una vecchia perdita.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure rose at {high} and fell at {low}, as across a blockage or closed valve.</source>
      <translation>La pressione è salita in {high} e scesa in {low}, come ai lati di un'ostruzione o di una saracinesca chiusa.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure fell, most at {low}, with no more inflow, as behind a blockage.</source>
      <translation>La pressione è scesa, soprattutto in {low}, senza più portata in ingresso, come a valle di un'ostruzione.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure fell by day but not at night, most at {top}, as behind a blockage.</source>
      <translation>La pressione è scesa di giorno ma non di notte, soprattutto in {top}, come a valle di un'ostruzione.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>All pressures fell alike, by {drop_m:.2f} m, as after a change at a valve or pump.</source>
      <translation>Tutte le pressioni sono scese ugualmente, di {drop_m:.2f} m, come dopo una modifica a una valvola o pompa.</translation>
    </message>
    <message>
      <location filename="../core/paper/resume.py" />
      <source>The saved state comes from another model, time step or settings. Use the same ones, or start again with a new state file.</source>
      <translation>Lo stato salvato deriva da un altro modello, passo o impostazioni. Usare gli stessi o un nuovo file di stato.</translation>
    </message>
    <message>
      <location filename="../core/paper/run.py" />
      <source>The model has no baseline for {items}. Choose among its sensors: {items2} and others.</source>
      <translation>Il modello non ha un riferimento per {items}. Scegliere tra i suoi sensori: {items2} e altri.</translation>
    </message>
    <message>
      <location filename="../core/paper/run.py" />
      <source>The model has no baseline for {items}. Choose among its sensors: {items2}.</source>
      <translation>Il modello non ha un riferimento per {items}. Scegliere tra i suoi sensori: {items2}.</translation>
    </message>
    <message>
      <location filename="../core/paper/settings.py" />
      <source>loss model</source>
      <translation>modello delle perdite</translation>
    </message>
    <message>
      <location filename="../core/paper/settings.py" />
      <source>Alpha must be from 1e-12 to 0.25 (0.01 is 1 %), not {alpha:g}.</source>
      <translation>Alfa deve essere tra 1e-12 e 0,25 (0,01 è l'1 %), non {alpha:g}.</translation>
    </message>
    <message>
      <location filename="../core/paper/settings.py" />
      <source>The moving average must span 0 to 744 hours, not {average_h:g}.</source>
      <translation>La media mobile deve coprire da 0 a 744 ore, non {average_h:g}.</translation>
    </message>
    <message>
      <location filename="../core/paper/settings.py" />
      <source>The penalty must be above 0 and at most a million, not {penalty:g}.</source>
      <translation>La penalità deve superare 0 ed essere al più un milione, non {penalty:g}.</translation>
    </message>
    <message>
      <location filename="../core/paper/watch.py" />
      <source>Zone {zone} was not watched for {duration}, in {count} gap(s) with no usable reading; the longest began at {time}. A leak that came and went within a gap cannot be seen.</source>
      <translation>La zona {zone} non è stata sorvegliata per {duration}; lacune senza letture utilizzabili: {count}, la più lunga dal {time}. Una perdita iniziata e finita dentro una lacuna non è visibile.</translation>
    </message>
    <message>
      <location filename="../core/paper/watch.py" />
      <source>Zone {zone} has been in alarm since {time}, which hides later leaks. Look for overlapping leaks (--overlapping), or retrain the zone on a later period.</source>
      <translation>La zona {zone} è in allarme dal {time}, il che nasconde perdite successive. Cercare perdite sovrapposte (--overlapping) o riaddestrare la zona su un periodo successivo.</translation>
    </message>
    <message>
      <location filename="../core/parsing/column_names.py" />
      <source>{name}: each of {headings} could be the column '{column}'. Give the right one that heading.</source>
      <translation>{name}: ciascuna tra {headings} potrebbe essere la colonna '{column}'. Dare questa intestazione a quella giusta.</translation>
    </message>
    <message>
      <location filename="../core/parsing/dates.py" />
      <source>day first</source>
      <translation>prima il giorno</translation>
    </message>
    <message>
      <location filename="../core/parsing/dates.py" />
      <source>month first</source>
      <translation>prima il mese</translation>
    </message>
    <message>
      <location filename="../core/parsing/dates.py" />
      <source>year first</source>
      <translation>prima l'anno</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{source} cannot be read as a GIS file here. Save it as CSV or Excel.</source>
      <translation>{source} non può essere letto qui come file GIS. Salvarlo come CSV o Excel.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_file.py" />
      <source>{path} does not exist. Check the path.</source>
      <translation>{path} non esiste. Controllare il percorso.</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{path} does not state its encoding, and is read as Windows-1252. If its letters come out wrong, name the encoding (--encoding cp1251).</source>
      <translation>{path} non dichiara la codifica ed è letto come Windows-1252. Se le lettere risultano errate, indicare la codifica (--encoding cp1251).</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{path} cannot be read as a GIS layer ({cause}). Save it again, as a GeoPackage or a GeoTIFF.</source>
      <translation>{path} non è leggibile come layer GIS ({cause}). Salvarlo di nuovo, come GeoPackage o GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{path} has the layers {names}. Name the one to use, as in '{path2}{layer_mark}NAME'.</source>
      <translation>{path} ha i layer {names}. Indicare quale usare, come in '{path2}{layer_mark}NAME'.</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{name} cannot be converted to the CRS '{target}' from '{source}'. Give a code such as EPSG:28992.</source>
      <translation>{name} non può essere convertito da '{source}' al SR '{target}'. Indicare un codice come EPSG:28992.</translation>
    </message>
    <message>
      <location filename="../core/parsing/polygons.py" />
      <source>{name} has a polygon with a point that has no place. Mend it.</source>
      <translation>{name} ha un poligono con un punto senza posizione. Correggerlo.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>{name}, line {lines}: {message}</source>
      <translation>{name}, riga {lines}: {message}</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>yes or no</source>
      <translation>sì o no</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>'{headings}' cannot be in {stated}. Use one of {items}.</source>
      <translation>'{headings}' non può essere in {stated}. Usare un'unità tra {items}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>{name}: '{heading}' states no known unit, and is read as {column}.</source>
      <translation>{name}: '{heading}' non indica un'unità nota ed è letto come {column}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>a number. Correct it or leave it empty</source>
      <translation>un numero. Correggerlo o lasciarlo vuoto</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>the mark in '{error}' could be a decimal mark or a thousands separator. Write the number without thousands separators, and with a decimal point.</source>
      <translation>il segno in '{error}' può essere un separatore decimale o delle migliaia. Scrivere il numero senza separatore delle migliaia e con il punto decimale.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>'{texts}' could have the day or the month first. Write the dates as 2024-01-31.</source>
      <translation>in '{texts}' può venire prima il giorno o il mese. Scrivere le date come 2024-01-31.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>a time. Write it as 2024-01-31 14:30</source>
      <translation>un orario. Scriverlo come 2024-01-31 14:30</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>'{texts}' under '{headings}' is not {wanted}.</source>
      <translation>'{texts}' sotto '{headings}' non è {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/sheets.py" />
      <source>{path} is an old or password-protected Excel file. Save it as .xlsx or CSV.</source>
      <translation>{path} è un file Excel vecchio o protetto da password. Salvarlo come .xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../core/parsing/sheets.py" />
      <source>{path} is not an Excel workbook that can be read. If it is a zip of exports, unpack it; otherwise save it again as .xlsx or CSV.</source>
      <translation>{path} non è una cartella di lavoro Excel leggibile. Se è uno zip di esportazioni, decomprimerlo; altrimenti salvarlo di nuovo come .xlsx o CSV.</translation>
    </message>
    <message>
      <location filename="../core/parsing/sheets.py" />
      <source>{path}, sheet '{title}'</source>
      <translation>{path}, foglio '{title}'</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name} is empty.</source>
      <translation>{name} è vuoto.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name} is not used. Only the first sheet with the table is read.</source>
      <translation>{name} non è usato. Si legge solo il primo foglio con la tabella.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name} has no column '{column}' (line {line} has: {names}).</source>
      <translation>{name} non ha la colonna '{column}' (la riga {line} contiene: {names}).</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{nearest} It needs a header row with {items}.</source>
      <translation>{nearest} Serve una riga di intestazione con {items}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name} is not a table ({error}). Look for a stray quote.</source>
      <translation>{name} non è una tabella ({error}). Cercare virgolette fuori posto.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}, line {line} has more cells than the header. Put quotes round any cell that holds a '{delimiter}'.</source>
      <translation>{name}, la riga {line} ha più celle dell'intestazione. Mettere tra virgolette le celle che contengono '{delimiter}'.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}, line {line} opens a quote that swallows later rows. Remove it.</source>
      <translation>{name}, la riga {line} apre virgolette che inglobano le righe successive. Rimuoverle.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>'{heading}' as {column}</source>
      <translation>'{heading}' come {column}</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}: read {names}.</source>
      <translation>{name}: letto {names}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}: columns not used: {others}. If one is {names}, give it that heading.</source>
      <translation>{name}: colonne non usate: {others}. Se una di esse è {names}, darle quell'intestazione.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}: columns not used: {others}.</source>
      <translation>{name}: colonne non usate: {others}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}: lines that are no rows of the table: {remarks}.</source>
      <translation>{name}: righe estranee alla tabella: {remarks}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}, line {line}: '{cell}' is in an encoding that the file does not state. Save it as CSV UTF-8.</source>
      <translation>{name}, riga {line}: '{cell}' ha una codifica che il file non dichiara. Salvarlo come CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} is a folder, not a file. Check the path.</source>
      <translation>{path} è una cartella, non un file. Controllare il percorso.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>Cannot read {path}: {strerror}. Close it in other programs.</source>
      <translation>Impossibile leggere {path}: {strerror}. Chiuderlo negli altri programmi.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>The encoding '{encoding}' is not known. Name one like cp1250.</source>
      <translation>La codifica '{encoding}' è sconosciuta. Indicarne una come cp1250.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} holds more than the limit of {limit_bytes:,.0f} MB. Split it.</source>
      <translation>{path} supera il limite di {limit_bytes:,.0f} MB. Dividerlo.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} unpacks to more than the limit of {max_packing_ratio} times its size. If it is sound, unpack it first.</source>
      <translation>{path}, decompresso, supera il limite di {max_packing_ratio} volte la sua dimensione. Se è integro, decomprimerlo prima.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} has a line longer than the limit of {max_line_bytes} MB. Check that it is the right file.</source>
      <translation>{path} ha una riga oltre il limite di {max_line_bytes} MB. Verificare che sia il file giusto.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} is damaged or cut short ({error}). Copy it again.</source>
      <translation>{path} è danneggiato o troncato ({error}). Copiarlo di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} is not a text file, or is damaged. Export it again.</source>
      <translation>{path} non è un file di testo o è danneggiato. Esportarlo di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/results/crew_tables.py" />
      <source>Mains</source>
      <translation>Condotte</translation>
    </message>
    <message>
      <location filename="../core/results/crew_tables.py" />
      <source>Finds</source>
      <translation>Ritrovamenti</translation>
    </message>
    <message>
      <location filename="../core/results/geopackage.py" />
      <source>{path} cannot be read as a GeoPackage ({error}). Run the job again.</source>
      <translation>{path} non è leggibile come GeoPackage ({error}). Ripetere l'elaborazione.</translation>
    </message>
    <message>
      <location filename="../core/results/geopackage.py" />
      <source>{path} was written by a newer release of SICAMS. Update SICAMS to open it.</source>
      <translation>{path} è stato scritto da una versione più recente di SICAMS. Aggiornare SICAMS per aprirlo.</translation>
    </message>
    <message>
      <location filename="../core/results/geopackage.py" />
      <source>{path} has no SICAMS layer '{name}'. Choose a file that SICAMS wrote.</source>
      <translation>{path} non ha il layer SICAMS '{name}'. Scegliere un file scritto da SICAMS.</translation>
    </message>
    <message>
      <location filename="../core/results/geopackage.py" />
      <source>{path}: layer '{name}' is damaged ({error}). Run the job again.</source>
      <translation>{path}: il layer '{name}' è danneggiato ({error}). Ripetere l'elaborazione.</translation>
    </message>
    <message>
      <location filename="../core/results/report_tables.py" />
      <source>Water balance by zone</source>
      <translation>Bilancio idrico per zona</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Nodes</source>
      <translation>Nodi</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Pipes</source>
      <translation>Condotte</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Sensors</source>
      <translation>Sensori</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Events</source>
      <translation>Eventi</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Watch list</source>
      <translation>In osservazione</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>T² series</source>
      <translation>Serie di T²</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Night flow</source>
      <translation>Portata notturna</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Expected inflow</source>
      <translation>Portata in ingresso attesa</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Zones by recoverable leakage</source>
      <translation>Zone per perdite recuperabili</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Zones</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Search pipes</source>
      <translation>Condotte da ispezionare</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Search areas</source>
      <translation>Aree di ricerca</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Evidence by sensor</source>
      <translation>Evidenze per sensore</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Measured and expected</source>
      <translation>Misurato e atteso</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Anomaly field</source>
      <translation>Campo di anomalia</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Anomaly field over time</source>
      <translation>Campo di anomalia nel tempo</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Sensor contributions</source>
      <translation>Contributi dei sensori</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Hot spots</source>
      <translation>Punti critici</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Quiet periods</source>
      <translation>Periodi tranquilli</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Mends</source>
      <translation>Correzioni</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Pipes left out</source>
      <translation>Condotte escluse</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Burst</source>
      <translation>Rottura</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Gradual leak</source>
      <translation>Perdita graduale</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Sensor fault</source>
      <translation>Guasto sensore</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Withdrawal</source>
      <translation>Prelievo</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Network change</source>
      <translation>Modifica di rete</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Unexplained</source>
      <translation>Non spiegato</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>False report</source>
      <translation>Falsa segnalazione</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>With no network there are no pipes to search and no map of them. An EPANET model and pressure loggers would tell where in a zone a leak is.</source>
      <translation>Senza rete non ci sono condotte da ispezionare né la loro mappa. Un modello EPANET e logger di pressione direbbero dove si trova la perdita nella zona.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name} holds a number too long to be a reading.</source>
      <translation>{name} contiene un numero troppo lungo per essere una lettura.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {line}: {error}. Export it again.</source>
      <translation>{name}, riga {line}: {error}. Esportarlo di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {line} has more cells than the header. If a number there holds the separator, export with quotes; if different exports were joined, give them as separate files.</source>
      <translation>{name}, la riga {line} ha più celle dell'intestazione. Se un numero contiene il separatore, esportare con le virgolette; se più esportazioni sono state unite, fornirle come file separati.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {line} starts a table with other columns. Give the two tables as separate files.</source>
      <translation>{name}, alla riga {line} inizia una tabella con altre colonne. Fornire le due tabelle come file separati.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {line} starts a table of another sensor or unit. Give the two tables as separate files.</source>
      <translation>{name}, alla riga {line} inizia una tabella di un altro sensore o unità. Fornire le due tabelle come file separati.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {first_line} opens a quote that swallows later rows. Remove it.</source>
      <translation>{name}, la riga {first_line} apre virgolette che inglobano le righe successive. Rimuoverle.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>Sensor '{name}' is a volume in some exports and a flow in others ({items}). Export one of the two.</source>
      <translation>Il sensore '{name}' è un volume in alcune esportazioni e una portata in altre ({items}). Esportarne uno solo.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>{name} gives '{label}' in %, which cannot be converted. Export it in m, or leave the sensor out of the sensor table.</source>
      <translation>{name} dà '{label}' in %, che non è convertibile. Esportarlo in m o togliere il sensore dalla tabella.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>{name} gives '{label}' in {stated}, but it is a {kind} sensor. Correct its kind in the sensor table.</source>
      <translation>{name} dà '{label}' in {stated}, ma è un sensore di {kind}. Correggerne il tipo nella tabella dei sensori.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>Sensor '{name}' has the unknown unit '{unit}'. Correct the table.</source>
      <translation>Il sensore '{name}' ha l'unità sconosciuta '{unit}'. Correggere la tabella.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>'{name}' is a total head, which needs the network. Export it as a pressure.</source>
      <translation>'{name}' è un carico piezometrico, che richiede la rete. Esportarlo come pressione.</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name}, line {lines}: '{dates}' could have the day or the month first. Set the date order (--date-order dmy or --date-order mdy).</source>
      <translation>{name}, riga {lines}: in '{dates}' può venire prima il giorno o il mese. Impostare l'ordine della data (--date-order dmy o --date-order mdy).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name}, line {lines}: {count} times fall in the hour that {timezone} skips, and were set aside. If the export is in UTC, say so (--utc).</source>
      <translation>{name}, riga {lines}: {count} orari cadono nell'ora che {timezone} salta e sono stati scartati. Se l'esportazione è in UTC, indicarlo (--utc).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>times like {example}</source>
      <translation>orari come {example}</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>under '{heading}'</source>
      <translation>sotto '{heading}'</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>, in {zone}</source>
      <translation>, in {zone}</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{zoned} is in {zoned2}, and {plain} is taken to be on the same clock. If it is not, set the local time zone (--timezone, such as Europe/Amsterdam).</source>
      <translation>{zoned} è in {zoned2}, e per {plain} si assume lo stesso orologio. Se non è così, impostare il fuso orario locale (--timezone, ad es. Europe/Rome).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{written} has times with a UTC offset, and {naive} has times without. Set the time zone of those without (--timezone, such as Europe/Amsterdam).</source>
      <translation>{written} ha orari con scostamento UTC, {naive} ha orari senza. Impostare il fuso orario di questi ultimi (--timezone, ad es. Europe/Rome).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name} has times in {abbreviation}, which stands for several zones, none of them near {timezone}. Check the time zone (--timezone), or export the times with their UTC offset.</source>
      <translation>{name} ha orari in {abbreviation}, che indica più fusi orari, nessuno vicino a {timezone}. Controllare il fuso orario (--timezone) o esportare gli orari con lo scarto da UTC.</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name} has times in {abbreviation}, which stands for several zones. Set the local one (--timezone, such as America/Chicago or Asia/Shanghai).</source>
      <translation>{name} ha orari in {abbreviation}, che indica più fusi orari. Impostare quello locale (--timezone, per esempio America/Chicago o Asia/Shanghai).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name}, line {lines}: '{text}' is not a time</source>
      <translation>{name}, riga {lines}: '{text}' non è un orario</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{place}, nor are {count} more. Export the times in one form, such as 2024-01-31 14:30.</source>
      <translation>{place}, né lo sono altri {count}. Esportare gli orari in un'unica forma, come 2024-01-31 14:30.</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{place}. Rows set aside for that reason: {count}.</source>
      <translation>{place}. Righe scartate per questo motivo: {count}.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>The database needs a URL, such as postgresql://user@host/name or sqlite:///readings.db.</source>
      <translation>Il database richiede un URL, come postgresql://user@host/name o sqlite:///readings.db.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>{patience_variable} cannot be '{text}'. Give a number of seconds.</source>
      <translation>{patience_variable} non può essere '{text}'. Indicare un numero di secondi.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>The study follows a connection of QGIS. Update it there, or give --database.</source>
      <translation>Lo studio segue una connessione di QGIS. Aggiornarlo lì, oppure indicare --database.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>Reading a database needs SQLAlchemy. Install it: pip install 'sicams[database]'</source>
      <translation>Per leggere un database serve SQLAlchemy. Installarlo: pip install 'sicams[database]'</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>{name} gave no answer in {limit_s:g} s. The study is unchanged. Check the server, index the time column, or allow more seconds in {patience_variable}.</source>
      <translation>{name} non ha risposto in {limit_s:g} s. Lo studio è invariato. Controllare il server, indicizzare la colonna del tempo o concedere più secondi in {patience_variable}.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>Cannot read {name}: {cause}. The study is unchanged. Check the server, the table or query, and the password in {password_variable}.</source>
      <translation>Impossibile leggere {name}: {cause}. Lo studio è invariato. Controllare il server, la tabella o la query e la password in {password_variable}.</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>long table</source>
      <translation>formato lungo</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>wide table</source>
      <translation>formato largo</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>decimal comma</source>
      <translation>virgola decimale</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>rows with no name, as line {line}</source>
      <translation>righe senza nome, come la riga {line}</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>{name}, line {line}: the mark in '{error}' could be a decimal mark or a thousands separator. Set the decimal mark (--decimal point or --decimal comma).</source>
      <translation>{name}, riga {line}: il segno in '{error}' può essere un separatore decimale o delle migliaia. Impostare il separatore decimale (--decimal point o --decimal comma).</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>{name} takes the readings past the limit of {max_readings:,} in one run. Run a shorter period at a time, and carry on from its saved state.</source>
      <translation>Con {name} si supera il limite di {max_readings:,} letture per elaborazione. Elaborare periodi più brevi e proseguire dallo stato salvato.</translation>
    </message>
    <message>
      <location filename="../core/scada/flags.py" />
      <source>{name} has the quality flags {names}, and nothing shows which are good. Name the good ones (--good-quality {flag}).</source>
      <translation>{name} ha i codici di qualità {names}, e nulla indica quali siano buoni. Indicare quelli buoni (--good-quality {flag}).</translation>
    </message>
    <message>
      <location filename="../core/scada/historian.py" />
      <source>The times of {name} cannot be compared in the database, so every update reads all rows. Give a query that makes them timestamps.</source>
      <translation>I tempi di {name} non sono confrontabili nel database, quindi ogni aggiornamento legge tutte le righe. Indicare una query che li converta in timestamp.</translation>
    </message>
    <message>
      <location filename="../core/scada/historian.py" />
      <source>Say what to read from the database: a table (--table) or a query (--query).</source>
      <translation>Indicare che cosa leggere dal database: una tabella (--table) o una query (--query).</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has no readings, or no header above them. Export it again.</source>
      <translation>non ha letture, o manca l'intestazione sopra di esse. Esportarlo di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>{name} has more than the limit of {max_columns:,} columns. Split it.</source>
      <translation>{name} supera il limite di {max_columns:,} colonne. Dividerlo.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has no header row. Name the sensors above their columns.</source>
      <translation>non ha intestazione. Scrivere i nomi dei sensori sopra le colonne.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>{name} has more cells in its rows than names in its header. Name the last column or, if commas both separate the cells and stand in the numbers, export it with semicolons.</source>
      <translation>{name} ha più celle nelle righe che nomi nell'intestazione. Dare un nome all'ultima colonna o, se le virgole separano le celle e compaiono anche nei numeri, esportare con il punto e virgola.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has times but no column of readings. Export it again with values.</source>
      <translation>ha orari ma nessuna colonna di letture. Esportarlo di nuovo con i valori.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has its times across line {line}. Export it with a row for each time.</source>
      <translation>ha gli orari lungo la riga {line}. Esportarlo con una riga per ogni orario.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has no column of dates: line {at} has '{cell}' under '{header}'.</source>
      <translation>non ha una colonna di date: la riga {at} ha '{cell}' sotto '{header}'.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has no column of dates with readings beside it. An export needs a header row, a time in each row, and commas, semicolons or tabs between the cells.</source>
      <translation>non ha una colonna di date con letture accanto. Un'esportazione richiede un'intestazione, un orario in ogni riga e virgole, punti e virgola o tabulazioni tra le celle.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>Excel cuts times like that when it saves a CSV file. Use the export as it was before Excel.</source>
      <translation>Excel tronca così gli orari quando salva un CSV. Usare l'esportazione originale.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>That is a time of day with no date. Export the date too.</source>
      <translation>È un'ora senza data. Esportare anche la data.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>Export the times in a form such as 2024-01-31 14:30, from 1980 to 2099.</source>
      <translation>Esportare gli orari in una forma come 2024-01-31 14:30, dal 1980 al 2099.</translation>
    </message>
    <message>
      <location filename="../core/scada/wide_table.py" />
      <source>column {position}</source>
      <translation>colonna {position}</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Read from one of several columns or channels: {names}.</source>
      <translation>Letti da una tra più colonne o canali: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Not sensors, and not read: {names}.</source>
      <translation>Non sono sensori e non sono stati letti: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Lines around the tables that are not used: {names}.</source>
      <translation>Righe non usate attorno alle tabelle: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Check that the right column was read, for want of a better: {names}.</source>
      <translation>Verificare che, in mancanza di meglio, sia stata letta la colonna giusta: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Codes beside the readings are not used: {names}. If they tell the quality, name the good ones (--good-quality).</source>
      <translation>I codici accanto alle letture non sono usati: {names}. Se indicano la qualità, specificare quelli buoni (--good-quality).</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>The exports state what is no known unit, and the sensor's own unit is used: {names}.</source>
      <translation>Le esportazioni indicano un'unità sconosciuta, e si usa quella del sensore: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>{name} has several readings that could be those of '{name2}': {names}. Name the right one in the sensor table, as '{tag} {channels}'.</source>
      <translation>{name} ha più serie che potrebbero essere di '{name2}': {names}. Indicare quella giusta nella tabella dei sensori, come '{tag} {channels}'.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>{name} states several units that could be that of '{name2}': {names}. Put the unit in the column's heading.</source>
      <translation>{name} indica più unità che potrebbero essere di '{name2}': {names}. Mettere l'unità nell'intestazione della colonna.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>{name} ('{unit}', read as {unit2})</source>
      <translation>{name} ('{unit}', letto come {unit2})</translation>
    </message>
    <message>
      <location filename="../core/scada/options.py" />
      <source>The date order '{date_order}' is not known. Use dmy, mdy or ymd.</source>
      <translation>L'ordine della data '{date_order}' è sconosciuto. Usare dmy, mdy o ymd.</translation>
    </message>
    <message>
      <location filename="../core/scada/options.py" />
      <source>The decimal mark '{decimal}' is not known. Use a point or a comma.</source>
      <translation>Il separatore decimale '{decimal}' è sconosciuto. Usare il punto o la virgola.</translation>
    </message>
    <message>
      <location filename="../core/scada/options.py" />
      <source>A reading cannot stand for {hold_minutes} minutes. Give 0 or more.</source>
      <translation>Una lettura non può valere per {hold_minutes} minuti. Indicare 0 o più.</translation>
    </message>
    <message>
      <location filename="../core/scada/options.py" />
      <source>The time zone '{timezone}' is not known. Name one like Europe/Amsterdam or UTC.</source>
      <translation>Il fuso orario '{timezone}' è sconosciuto. Indicarne uno come Europe/Rome o UTC.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>'{text}' is not a time. Write it as 2024-01-31 or 2024-01-31T14:30.</source>
      <translation>'{text}' non è un orario. Scriverlo come 2024-01-31 o 2024-01-31T14:30.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>The period starts at {first}, after its end at {last}. Swap the two.</source>
      <translation>Il periodo inizia il {first}, dopo la sua fine il {last}. Scambiarli.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>The exports run from {time} to {time2}.</source>
      <translation>Le esportazioni vanno da {time} a {time2}.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>There are no readings from {start} to {end}.{span} Choose a period within that.</source>
      <translation>Non ci sono letture da {start} a {end}.{span} Scegliere un periodo al loro interno.</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>text instead of a number</source>
      <translation>testo al posto di un numero</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>flagged by the historian</source>
      <translation>contrassegnata dall'archivio storico</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>no-data code</source>
      <translation>codice di dato mancante</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>physically impossible</source>
      <translation>fisicamente impossibile</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>given twice</source>
      <translation>presente due volte</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>second, different value for one time</source>
      <translation>secondo valore diverso per lo stesso orario</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>counter reset</source>
      <translation>azzeramento del totalizzatore</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>total stuck</source>
      <translation>totalizzatore bloccato</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>dated far from all others</source>
      <translation>data lontana da tutte le altre</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>{count:g} days</source>
      <translation>{count:g} giorni</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>{count:g} h</source>
      <translation>{count:g} h</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>{count:g} min</source>
      <translation>{count:g} min</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>{seconds:g} s</source>
      <translation>{seconds:g} s</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>{names}: no readings of any sensor ({names2}).</source>
      <translation>{names}: nessuna lettura di alcun sensore ({names2}).</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>The names there are {names}.</source>
      <translation>I nomi presenti sono {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Check that the sensor table's names are those of the exports.</source>
      <translation>Verificare che i nomi della tabella dei sensori siano quelli delle esportazioni.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>no sensor in it</source>
      <translation>nessun sensore all'interno</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>passed over: not a table of readings</source>
      <translation>ignorato: non è una tabella di letture</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Passed over, as no table of readings: {names}.</source>
      <translation>Ignorati perché non sono tabelle di letture: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>The hour from {time} is taken as the one that daylight saving skips. Set the time zone (--timezone) to be sure.</source>
      <translation>L'ora che inizia a {time} è considerata quella saltata dall'ora legale. Per sicurezza, impostare il fuso orario (--timezone).</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Read {total} sensors from {time} to {time2}, on a step of {duration}.</source>
      <translation>Letti {total} sensori da {time} a {time2}, con passo di {duration}.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>With no sensor table, {count} columns were matched to the model's ids: {items}. Where the exports state no unit, it is the model's.</source>
      <translation>Senza tabella dei sensori, {count} colonne sono state associate agli id del modello: {items}. Dove le esportazioni non indicano l'unità, vale quella del modello.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Not named after a node or link, and left out: {names}.</source>
      <translation>Senza il nome di un nodo o tratto, quindi escluse: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Both a node and a link are called {names}; the node was taken. For flows, give a sensor table.</source>
      <translation>Sia un nodo sia un tratto si chiamano {names}; è stato preso il nodo. Per le portate indicare una tabella dei sensori.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>No column of the exports ({others}) states a unit of flow, as 'North (L/s)' would. Add the unit to each heading, give a sensor table with sensor and unit, or give the network (--network).</source>
      <translation>Nessuna colonna delle esportazioni ({others}) indica un'unità di portata, come farebbe 'Nord (L/s)'. Aggiungere l'unità a ogni intestazione, indicare una tabella dei sensori con sensor e unit, o indicare la rete (--network).</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>With no network and no sensor table, each of {count} flow columns is a zone.</source>
      <translation>Senza rete né tabella dei sensori, ognuna delle {count} colonne di portata è una zona.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Left out, since the heading states no unit of flow: {others}.</source>
      <translation>Escluse perché l'intestazione non indica un'unità di portata: {others}.</translation>
    </message>
    <message>
      <location filename="../core/scada/resampling.py" />
      <source>The step must be longer than zero.</source>
      <translation>Il passo deve essere maggiore di zero.</translation>
    </message>
    <message>
      <location filename="../core/scada/resampling.py" />
      <source>The exports run from {time} to {time2}, which for these sensors and a step of {duration} is past the limit of {max_readings:,} values. Look for a wrong date, or run a shorter period.</source>
      <translation>Le esportazioni vanno da {time} a {time2}: con questi sensori e un passo di {duration} si supera il limite di {max_readings:,} valori. Cercare una data errata o elaborare un periodo più breve.</translation>
    </message>
    <message>
      <location filename="../core/scada/resuming.py" />
      <source>The readings from {time} do not follow on from the saved state's, on the same clock and step. Give the exports that come next, or start again with a new state file.</source>
      <translation>Le letture dal {time} non proseguono quelle dello stato salvato con lo stesso orologio e passo. Fornire le esportazioni successive o ricominciare con un nuovo file di stato.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>No usable readings for {names}.</source>
      <translation>Nessuna lettura utilizzabile per {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>No usable readings for {names}. Work goes on with the other sensors.</source>
      <translation>Nessuna lettura utilizzabile per {names}. Si prosegue con gli altri sensori.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Frozen for a time, repeating one value: {names}.</source>
      <translation>Bloccati per un certo tempo sullo stesso valore: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>If that is daylight saving's doubled hour, set the time zone (--timezone) to keep both.</source>
      <translation>Se è l'ora doppia del cambio d'ora, impostare il fuso orario (--timezone) per tenerli entrambi.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Two different values for one time, of which the first was kept: {names}.{clock}</source>
      <translation>Due valori diversi per lo stesso orario, di cui è stato tenuto il primo: {names}.{clock}</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Readings set aside: {items}. Check data lists them by sensor.</source>
      <translation>Letture scartate: {items}. «Controlla dati» le elenca per sensore.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>from {time} to {time2}</source>
      <translation>da {time} a {time2}</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>, nor in {count} shorter gaps of an hour or more</source>
      <translation>, né in {count} lacune più brevi di almeno un'ora</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>No readings in zone {names} {span}. A leak cannot be seen until readings return.</source>
      <translation>Nessuna lettura nella zona {names} {span}. Finché le letture non riprendono, una perdita non è visibile.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Long gaps, during which leaks near the sensor are harder to see: {longest}.</source>
      <translation>Lacune lunghe, in cui le perdite vicine al sensore si vedono peggio: {longest}.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Many rows have no reading of {names}. If the historian logs only changes, say how long a reading stands (--hold-minutes).</source>
      <translation>Molte righe non hanno letture di {names}. Se l'archivio storico registra solo le variazioni, indicare per quanto vale una lettura (--hold-minutes).</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>The total of {names} stands still, which it seldom does, so it is taken as stuck. If the water has stopped for good, train again on the readings since.</source>
      <translation>Il totalizzatore di {names} è fermo, cosa che accade di rado, ed è quindi considerato bloccato. Se l'acqua si è fermata definitivamente, ripetere l'addestramento sulle letture successive.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>{names} does not count up, so each reading is taken as the volume since the last. To settle it, give it a unit such as 'm3/interval' or 'm3 total' in the sensor table.</source>
      <translation>{names} non conta in avanti, quindi ogni lettura è considerata il volume dalla precedente. Per stabilirlo, indicare nella tabella dei sensori un'unità come 'm3/interval' o 'm3 total'.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>{names} is in a unit of volume but does not count up. If each reading is the volume since the last, give it a unit such as 'm3/interval' in the sensor table.</source>
      <translation>{names} ha un'unità di volume ma non conta in avanti. Se ogni lettura è il volume dalla precedente, indicare nella tabella dei sensori un'unità come 'm3/interval'.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>{sensor} ({unit}, not {unit2})</source>
      <translation>{sensor} ({unit}, non {unit2})</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>The readings of {names} are unlikely in their unit. Check the sensor table: they may be in another unit, a total head ('m head') or a meter that counts up ('m3 total'). If the exports state a wrong unit, correct it there.</source>
      <translation>Le letture di {names} sono poco plausibili nella loro unità. Controllare la tabella dei sensori: può trattarsi di un'altra unità, di un carico piezometrico ('m head') o di un totalizzatore ('m3 total'). Se le esportazioni dichiarano un'unità errata, correggerla lì.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>The flow of {names} only rises. If the meter counts up, give it a unit such as 'm3 total'.</source>
      <translation>La portata di {names} non fa che salire. Se il misuratore è un totalizzatore, dargli un'unità come 'm3 total'.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Read in the unit that the export states: {names}.</source>
      <translation>Letti nell'unità indicata dall'esportazione: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/sources.py" />
      <source>No SCADA exports were given. Give one or more files, or a folder.</source>
      <translation>Non sono state indicate esportazioni SCADA. Indicare uno o più file, o una cartella.</translation>
    </message>
    <message>
      <location filename="../core/scada/sources.py" />
      <source>The workbook has no sheet. Export it again.</source>
      <translation>La cartella di lavoro non ha fogli. Esportarla di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/scada/sources.py" />
      <source>{source} holds no CSV, gzip or Excel file. Choose the folder with the exports.</source>
      <translation>{source} non contiene file CSV, gzip o Excel. Scegliere la cartella con le esportazioni.</translation>
    </message>
    <message>
      <location filename="../core/scada/sources.py" />
      <source>{folder} holds more than the limit of {max_files:,} files. Choose fewer.</source>
      <translation>{folder} supera il limite di {max_files:,} file. Sceglierne meno.</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>the pipe has a check valve</source>
      <translation>la condotta ha una valvola di ritegno</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>the model's controls operate that pipe</source>
      <translation>i controlli del modello manovrano quella condotta</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>no line of [CONTROLS] switches that pump</source>
      <translation>nessuna riga di [CONTROLS] comanda quella pompa</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>a pattern sets its speed</source>
      <translation>un pattern ne imposta la velocità</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>the model's controls operate that valve</source>
      <translation>i controlli del modello manovrano quella valvola</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>the valve has no setting in force</source>
      <translation>la valvola non ha una taratura attiva</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>The {event} cannot be simulated: {reason}. Choose another link or kind.</source>
      <translation>L'evento {event} non è simulabile: {reason}. Scegliere un altro tratto o tipo.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>From 0 to {most_sites} sites can be proposed, not {sites}.</source>
      <translation>Si possono proporre da 0 a {most_sites} punti di misura, non {sites}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>The leak's size must be 0 or more, the demand noise from 0 to below 1 (0.05 is 5 %), and the pressure noise above 0.</source>
      <translation>La perdita deve essere 0 o più, il rumore della domanda da 0 a meno di 1 (0,05 è il 5 %) e quello della pressione maggiore di 0.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>{name} has no pipes with a source and demand whose flows can be solved.</source>
      <translation>{name} non ha condotte con alimentazione e domanda di cui si possano calcolare le portate.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>Only {count} junctions are free for a new sensor.</source>
      <translation>Solo {count} nodi sono liberi per un nuovo sensore.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>Zone {link_zones} is left out: {error}.</source>
      <translation>La zona {link_zones} è esclusa: {error}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/files.py" />
      <source>The start is empty. Give the time at which the event starts.</source>
      <translation>L'inizio è vuoto. Indicare quando inizia l'evento.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>The hardship '{name}' is {value:g}. It must be from {least:g} to {most:g} (0.1 is 10 %).</source>
      <translation>Il disturbo '{name}' è {value:g}. Deve essere tra {least:g} e {most:g} (0,1 è il 10 %).</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>The hardship '{name}' is {value:g}. It must be from {least:g} to {most:g}.</source>
      <translation>Il disturbo '{name}' è {value:g}. Deve essere tra {least:g} e {most:g}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>The hardship 'shut_pipes' is {shut_pipes:g}. It must be a whole number.</source>
      <translation>Il disturbo 'shut_pipes' è {shut_pipes:g}. Deve essere un numero intero.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>The hardship '{word}' needs a number, as in {name}=0.5.</source>
      <translation>Il disturbo '{word}' richiede un numero, come in {name}=0.5.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>'{name}' is a group of hardships and takes no value. Write '{name2}' alone.</source>
      <translation>'{name}' è un gruppo di disturbi e non accetta valori. Scrivere solo '{name2}'.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>'{name}' is not a hardship.{suggestion} Use {field}, a group ({items}), or NAME=VALUE with one of: {items2}.</source>
      <translation>'{name}' non è un disturbo.{suggestion} Usare {field}, un gruppo ({items}) o NAME=VALUE con uno tra: {items2}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/monte_carlo.py" />
      <source>Monte-Carlo training needs at least one week, and a seed from 0 up.</source>
      <translation>L'addestramento Monte Carlo richiede almeno una settimana e un seme da 0 in su.</translation>
    </message>
    <message>
      <location filename="../core/simulation/monte_carlo.py" />
      <source>{count} runs gave {count2} warnings, such as: {warnings}</source>
      <translation>{count} simulazioni hanno dato {count2} avvisi, ad esempio: {warnings}</translation>
    </message>
    <message>
      <location filename="../core/simulation/pipework.py" />
      <source>Shut, though the model has them open: {items}.</source>
      <translation>Chiuse, benché aperte nel modello: {items}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pipework.py" />
      <source>{name} has loops for only {count} shut pipes.</source>
      <translation>{name} ha maglie solo per {count} condotte chiuse.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pipework.py" />
      <source>Background leakage takes the exponent of {name}'s own emitters, {own:g}.</source>
      <translation>Le perdite di sottofondo prendono l'esponente degli erogatori di {name}: {own:g}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pipework.py" />
      <source>No junction of {name} keeps {least_seeping_m:g} m of pressure all day, so background leakage cannot be simulated. Check the model's heads, or add the hardship background=0.</source>
      <translation>Nessun nodo di {name} mantiene {least_seeping_m:g} m di pressione tutto il giorno, quindi le perdite di sottofondo non sono simulabili. Controllare i carichi del modello o aggiungere il disturbo background=0.</translation>
    </message>
    <message>
      <location filename="../core/simulation/placement.py" />
      <source>There must be at least 1 node to a pressure sensor, not {nodes_per_sensor}.</source>
      <translation>Serve almeno 1 nodo per sensore di pressione, non {nodes_per_sensor}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>The numbers of random events and of clean days cannot be negative.</source>
      <translation>Il numero di eventi casuali e di giorni senza eventi non può essere negativo.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>The least share of a leak must be above 0, and no more than the greatest.</source>
      <translation>La quota minima di una perdita deve superare 0 e non eccedere la massima.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>{clean_days} clean days leave no time for events in {days} days. Simulate more days, or keep fewer clean.</source>
      <translation>{clean_days} giorni senza eventi non lasciano tempo per eventi in {days} giorni. Simulare più giorni o lasciarne meno liberi.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>{name} has {count_nonzero} open pipes in zones with demand, too few for {count} leaks and withdrawals. Ask for fewer.</source>
      <translation>{name} ha {count_nonzero} condotte aperte in zone con domanda, troppo poche per {count} perdite e prelievi. Chiederne meno.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>{count} sensor faults need as many pressure sensors; there are {count2}.</source>
      <translation>{count} guasti richiedono altrettanti sensori di pressione; ce ne sono {count2}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>{name} has looped pipes, pumps and valves for {count} changes, not {count2}. Ask for fewer.</source>
      <translation>{name} ha condotte in maglia, pompe e valvole per {count} modifiche, non {count2}. Chiederne meno.</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>did not converge</source>
      <translation>non è giunto a convergenza</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>found demand cut off from every source</source>
      <translation>ha trovato domanda isolata da ogni alimentazione</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>found negative pressures</source>
      <translation>ha trovato pressioni negative</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>The {event} names no sensor. Use a name from the sensor table.</source>
      <translation>L'evento {event} non indica un sensore. Usare un nome della tabella dei sensori.</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>The {event} needs a {wanted}, and {name} has no {wanted2} of that id.</source>
      <translation>L'evento {event} richiede un elemento di tipo {wanted}, e {name} non ne ha ({wanted2}) con quell'id.</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>EPANET {trouble} at {warnings:,} of {count:,} steps.</source>
      <translation>EPANET {trouble} in {warnings:,} passi su {count:,}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>'{kind}' is not a kind of event. Use one of: {items}.</source>
      <translation>'{kind}' non è un tipo di evento. Usarne uno tra: {items}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs a number for its size.</source>
      <translation>L'evento {event} richiede un numero come entità.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs a size above zero.</source>
      <translation>L'evento {event} richiede un'entità maggiore di zero.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs a size other than zero.</source>
      <translation>L'evento {event} richiede un'entità diversa da zero.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs a peak time after its start.</source>
      <translation>L'evento {event} richiede un picco (peak) dopo il suo inizio.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs as its peak the end of its first draw, within a day.</source>
      <translation>L'evento {event} richiede come peak la fine del primo prelievo, entro un giorno.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} ends before it starts.</source>
      <translation>L'evento {event} termina prima di iniziare.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} is no leak, and takes no exponent. Leave it empty.</source>
      <translation>L'evento {event} non è una perdita e non ha esponente. Lasciarlo vuoto.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs an exponent from 0 to 2.5, such as 0.5 for a fixed hole.</source>
      <translation>L'evento {event} richiede un esponente da 0 a 2,5, ad es. 0,5 per un foro fisso.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>{kind} on '{element}'</source>
      <translation>{kind} su '{element}'</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The noise setting '{name}' is {value}. It must be at least 0 and below 1 (0.1 is 10 %).</source>
      <translation>Il rumore '{name}' è {value}. Deve essere almeno 0 e minore di 1 (0,1 è il 10 %).</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The noise setting '{name}' is {value}. It must be at least 0.</source>
      <translation>Il rumore '{name}' è {value}. Deve essere almeno 0.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>A scenario starts at midnight. Give a date, not {start}.</source>
      <translation>Uno scenario inizia a mezzanotte. Indicare una data, non {start}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>A scenario lasts from 1 to {most_days} days, not {days}.</source>
      <translation>Uno scenario dura da 1 a {most_days} giorni, non {days}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>A step of {minutes:g} minutes cannot be simulated. Use one of at least a minute that divides a day, such as 5, 15 or 60.</source>
      <translation>Un passo di {minutes:g} minuti non è simulabile. Usarne uno di almeno un minuto che divida il giorno, come 5, 15 o 60.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The seed and the days of warm-up are whole numbers from 0 up.</source>
      <translation>Il seme e i giorni di avviamento sono numeri interi da 0 in su.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} lies outside the scenario, which runs from {start} to {end}. Change its times, or the scenario's start or length.</source>
      <translation>L'evento {event} è fuori dallo scenario, che va da {start} a {end}. Cambiarne gli orari, o inizio e durata dello scenario.</translation>
    </message>
    <message>
      <location filename="../core/simulation/schemas.py" />
      <source>Planted events</source>
      <translation>Eventi simulati</translation>
    </message>
    <message>
      <location filename="../core/simulation/schemas.py" />
      <source>Sensor coverage</source>
      <translation>Copertura dei sensori</translation>
    </message>
    <message>
      <location filename="../core/simulation/schemas.py" />
      <source>Proposed sensor sites</source>
      <translation>Punti di misura proposti</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>{path} comes from a newer release of SICAMS. Update SICAMS to open it.</source>
      <translation>{path} proviene da una versione più recente di SICAMS. Aggiornare SICAMS per aprirlo.</translation>
    </message>
    <message>
      <location filename="../core/study/books.py" />
      <source>{path} is damaged. Delete it, and give the zones and prices again.</source>
      <translation>{path} è danneggiato. Eliminarlo e indicare di nuovo zone e prezzi.</translation>
    </message>
    <message>
      <location filename="../core/study/books.py" />
      <source>Zone {zone} has no pressure logger '{name}'. Correct it in the table of zones.</source>
      <translation>La zona {zone} non ha un logger di pressione '{name}'. Correggerlo nella tabella delle zone.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Event {id} in {zone} is withdrawn: what is known now does not bear it out.</source>
      <translation>L'evento {id} in {zone} è ritirato: quanto si sa ora non lo conferma.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Event {number} is revised: reported at {reported} in {place}. {reason}</source>
      <translation>L'evento {number} è rivisto: segnalato il {reported} in {place}. {reason}</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Event {number} in {place} had not ended after all, and is open again.</source>
      <translation>L'evento {number} in {place} non era terminato ed è di nuovo aperto.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leak {number} in {place} has grown from {flow_m3h:.1f} m³/h to {flow:.1f} m³/h.</source>
      <translation>La perdita {number} in {place} è cresciuta da {flow_m3h:.1f} m³/h a {flow:.1f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leak {number} in {place} ended at {ended}.</source>
      <translation>La perdita {number} in {place} è terminata il {ended}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Event {number} in {place} ended at {ended}.</source>
      <translation>L'evento {number} in {place} è terminato il {ended}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leak {number} in {place} still flows after its repair of {repaired}.</source>
      <translation>La perdita {number} in {place} continua dopo la riparazione del {repaired}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New event {number}: sensor {sensor} is at fault since {began}.</source>
      <translation>Nuovo evento {number}: il sensore {sensor} è guasto dal {began}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New event {number} in {place}, since {began}. {reason}</source>
      <translation>Nuovo evento {number} in {place}, dal {began}. {reason}</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New leak {number} in {place}, since {began}.</source>
      <translation>Nuova perdita {number} in {place}, dal {began}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New leak {number} in {place}: {flow:.1f} m³/h since {began}.</source>
      <translation>Nuova perdita {number} in {place}: {flow:.1f} m³/h dal {began}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Nothing new.</source>
      <translation>Nessuna novità.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>The readings have stopped.</source>
      <translation>Le letture si sono interrotte.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Files held aside: {held}.</source>
      <translation>File messi da parte: {held}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New leaks: {new}.</source>
      <translation>Nuove perdite: {new}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>No new leak.</source>
      <translation>Nessuna nuova perdita.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Repairs that did not hold: {failed}.</source>
      <translation>Riparazioni non riuscite: {failed}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leaks grown: {grown}.</source>
      <translation>Perdite cresciute: {grown}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leaks ended: {ended}.</source>
      <translation>Perdite terminate: {ended}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Other new events: {other}.</source>
      <translation>Altri nuovi eventi: {other}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Reports revised or withdrawn: {altered}.</source>
      <translation>Segnalazioni riviste o ritirate: {altered}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leaks that crews found and no event told of: {missed}.</source>
      <translation>Perdite trovate dalle squadre senza alcun evento: {missed}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Warnings: {warnings}.</source>
      <translation>Avvisi: {warnings}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Silent loggers: {names}.</source>
      <translation>Logger muti: {names}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leaks open at {time}: {running}.</source>
      <translation>Perdite aperte al {time}: {running}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Score so far: {found} found, {missed} missed, {false} false.</source>
      <translation>Bilancio finora: {found} trovate, {missed} mancate, {false} false.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Finds lay {metres:.0f} m from the first pipe named (median).</source>
      <translation>I ritrovamenti erano a {metres:.0f} m dalla prima condotta indicata (mediana).</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Repairs took {days:.1f} days from the report (median).</source>
      <translation>Le riparazioni hanno richiesto {days:.1f} giorni dalla segnalazione (mediana).</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Not written yet: {names}.</source>
      <translation>Non ancora scritti: {names}.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_file.py" />
      <source>{path} is not a crew's file. Choose a GeoPackage that Crew sheets wrote.</source>
      <translation>{path} non è il file di una squadra. Scegliere un GeoPackage scritto da 'Schede squadra'.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_file.py" />
      <source>{path}: find {index} is near no main, and is left out. Move it or log it by hand.</source>
      <translation>{path}: il ritrovamento {index} non è vicino ad alcuna condotta ed è escluso. Spostarlo o registrarlo a mano.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_file.py" />
      <source>{path}: '{finding}' at '{visited}' is not a finding and its time. Choose it again in the form.</source>
      <translation>{path}: '{finding}' alle '{visited}' non è un esito con la sua ora. Sceglierlo di nuovo nel modulo.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_returns.py" />
      <source>Events with findings that this run lacks: {count}. Open the study that the file came from.</source>
      <translation>Eventi con esito che mancano in questa elaborazione: {count}. Aprire lo studio da cui proviene il file.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_returns.py" />
      <source>The crew had no access at pipe {pipe}, near no event. {note}</source>
      <translation>La squadra non ha avuto accesso alla condotta {pipe}, lontana da ogni evento. {note}</translation>
    </message>
    <message>
      <location filename="../core/study/crew_returns.py" />
      <source>The photo {photo} is not in {folder}. Copy the phone's whole folder.</source>
      <translation>La foto {photo} non è in {folder}. Copiare l'intera cartella del telefono.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The find of {time} has no flow in '{value}'. Write it as '2.5 m3/h'.</source>
      <translation>Il ritrovamento del {time} non ha una portata in '{value}'. Scriverla come '2.5 m3/h'.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>Missed: a crew met a leak at {element} on {time}, and no event told of it.</source>
      <translation>Mancata: il {time} una squadra ha trovato una perdita in {element} che nessun evento aveva segnalato.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>Leaks there are seen from {smallest_m3h:.1f} m³/h.</source>
      <translation>Lì le perdite si vedono da {smallest_m3h:.1f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The study could have seen this one.</source>
      <translation>Lo studio avrebbe potuto vederla.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The study could not have seen this one.</source>
      <translation>Lo studio non avrebbe potuto vederla.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>A crew met a leak at {element} on {time}, but its event {id} is marked false, and so counts nowhere. Take the mark back if it is wrong.</source>
      <translation>Una squadra ha trovato una perdita presso {element} il {time}, ma il suo evento {id} è segnato come falso allarme e quindi non viene contato. Togliere il contrassegno se è errato.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The search of {time} at {element} was on no event's list, so it changes nothing.</source>
      <translation>La ricerca del {time} in {element} non era nell'elenco di alcun evento, quindi non cambia nulla.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The entry of {time} at {element} is from before the study's readings.</source>
      <translation>La voce del {time} in {element} precede le letture dello studio.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The entry of {time} is passed over, since the model has no '{element}' for it.</source>
      <translation>La voce del {time} è ignorata, perché il modello non ha '{element}'.</translation>
    </message>
    <message>
      <location filename="../core/study/delivery.py" />
      <source>{missing} does not exist. Check the path.</source>
      <translation>{missing} non esiste. Controllare il percorso.</translation>
    </message>
    <message>
      <location filename="../core/study/delivery.py" />
      <source>An update with no exports given will look for new ones in {names}.</source>
      <translation>Un aggiornamento senza esportazioni indicate ne cercherà di nuove in {names}.</translation>
    </message>
    <message>
      <location filename="../core/study/delivery.py" />
      <source>The study's export folder {folder} is not there. Connect its drive, or give the folder's new place (--scada), which the study then remembers.</source>
      <translation>La cartella delle esportazioni {folder} dello studio non c'è. Collegarne l'unità, o indicarne la nuova posizione (--scada), che lo studio ricorderà.</translation>
    </message>
    <message>
      <location filename="../core/study/delivery.py" />
      <source>Cannot read {path}: {strerror}. Check the path and its permissions.</source>
      <translation>Impossibile leggere {path}: {strerror}. Controllare il percorso e i permessi.</translation>
    </message>
    <message>
      <location filename="../core/study/following.py" />
      <source>A table or a query needs its database. Give --database too.</source>
      <translation>Una tabella o una query richiede il suo database. Indicare anche --database.</translation>
    </message>
    <message>
      <location filename="../core/study/following.py" />
      <source>An update with no exports given will read what is new in {name}.</source>
      <translation>Un aggiornamento senza esportazioni leggerà le novità in {name}.</translation>
    </message>
    <message>
      <location filename="../core/study/following.py" />
      <source>The password is not stored. Later updates take it from {password_variable} or, for a layer, from an authentication configuration of QGIS.</source>
      <translation>La password non viene salvata. I prossimi aggiornamenti la prendono da {password_variable} o, per un layer, da una configurazione di autenticazione di QGIS.</translation>
    </message>
    <message>
      <location filename="../core/study/following.py" />
      <source>{name} has no rows. Check the table or the query.</source>
      <translation>{name} non ha righe. Controllare la tabella o la query.</translation>
    </message>
    <message>
      <location filename="../core/study/handover.py" />
      <source>The present model does not see it, so it stays open until its repair is in the work log.</source>
      <translation>Il modello attuale non la vede, quindi resta aperta finché la riparazione non è nel registro interventi.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>{path} is forgotten.</source>
      <translation>{path} è stato ritirato.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>Earlier files of that name that still count: {count}. Forget it again for each.</source>
      <translation>File precedenti con quel nome che contano ancora: {count}. Ritirarlo di nuovo per ciascuno.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>{path} is accepted as it is.</source>
      <translation>{path} è accettato così com'è.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>That would leave the study with no readings. Give the right exports first.</source>
      <translation>Lo studio resterebbe senza letture. Indicare prima le esportazioni giuste.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>{name} fits the other readings now, and counts.</source>
      <translation>{name} ora è coerente con le altre letture e viene contato.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>A part of {name} is held aside.</source>
      <translation>Una parte di {name} è messa da parte.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>{name} is held aside.</source>
      <translation>{name} è messo da parte.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>To take it as it is, press Accept in the dock's Files, or update with --accept "{path}".</source>
      <translation>Per prenderlo così com'è, premere Accetta in File nel pannello, o aggiornare con --accept "{path}".</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>Passed over, with no readings of the study's sensors: {names}.</source>
      <translation>Ignorati, perché senza letture dei sensori dello studio: {names}.</translation>
    </message>
    <message>
      <location filename="../core/study/judging.py" />
      <source>The new model takes over. The events, notes and series so far are kept.</source>
      <translation>Subentra il nuovo modello. Eventi, note e serie precedenti sono conservati.</translation>
    </message>
    <message>
      <location filename="../core/study/judging.py" />
      <source>All of the study's readings are judged again. Notes stay with their events.</source>
      <translation>Tutte le letture dello studio sono rivalutate. Le note restano con i loro eventi.</translation>
    </message>
    <message>
      <location filename="../core/study/judging.py" />
      <source>The study now uses the method '{method}' with the settings given, so its readings are judged again. The earlier method and settings would bring back the earlier events.</source>
      <translation>Lo studio usa ora il metodo '{method}' con le impostazioni date, quindi le sue letture sono rivalutate. Il metodo e le impostazioni precedenti riporterebbero gli eventi di prima.</translation>
    </message>
    <message>
      <location filename="../core/study/judging.py" />
      <source>The study in {folder} was not started with the time zone {timezone}. Train and update with the time zone that it has, or start a new study.</source>
      <translation>Lo studio in {folder} non è stato iniziato con il fuso orario {timezone}. Addestrare e aggiornare con il suo fuso, o iniziare un nuovo studio.</translation>
    </message>
    <message>
      <location filename="../core/study/ledger.py" />
      <source>{given} is not held aside, so there is nothing to accept.</source>
      <translation>{given} non è messo da parte, quindi non c'è nulla da accettare.</translation>
    </message>
    <message>
      <location filename="../core/study/ledger.py" />
      <source>The study has several files called {name}: {names}. Give the whole path.</source>
      <translation>Lo studio ha più file di nome {name}: {names}. Indicare il percorso completo.</translation>
    </message>
    <message>
      <location filename="../core/study/ledger.py" />
      <source>The study has no file {given}. {folder} lists those that can be taken back.</source>
      <translation>Lo studio non ha il file {given}. {folder} elenca quelli che si possono ritirare.</translation>
    </message>
    <message>
      <location filename="../core/study/lock.py" />
      <source>Cannot write to {folder}: {strerror}. Check that the folder may be written to.</source>
      <translation>Impossibile scrivere in {folder}: {strerror}. Controllare che la cartella sia scrivibile.</translation>
    </message>
    <message>
      <location filename="../core/study/lock.py" />
      <source>Another update of {folder} is running. Try again when it has ended.</source>
      <translation>È in corso un altro aggiornamento di {folder}. Riprovare quando è terminato.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>{source} is a crew's file. Give it to the study that its sheets came from.</source>
      <translation>{source} è il file di una squadra. Darlo allo studio da cui provengono le sue schede.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>New entries in the work log: {count}.</source>
      <translation>Nuove voci nel registro interventi: {count}.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>It is from before the model was trained. Give its sensor table 'from' and 'to'.</source>
      <translation>Precede l'addestramento del modello. Aggiungere 'from' e 'to' alla sua tabella dei sensori.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>The move of {time} is passed over. {error}</source>
      <translation>Lo spostamento del {time} è ignorato. {error}</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>The new entries count, but cannot be written to {folder}. Close it, and the next update adds them.</source>
      <translation>Le nuove voci valgono, ma non si possono scrivere in {folder}. Chiudere il file: il prossimo aggiornamento le aggiungerà.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>{error} Then give the crew's file again, for its marks and photos.</source>
      <translation>{error} Poi indicare di nuovo il file della squadra, per i contrassegni e le foto.</translation>
    </message>
    <message>
      <location filename="../core/study/loggers.py" />
      <source>The exports give other values than before for {names}. The new ones count.</source>
      <translation>Le esportazioni danno per {names} valori diversi da prima. Valgono i nuovi.</translation>
    </message>
    <message>
      <location filename="../core/study/loggers.py" />
      <source>Either {name} or the study's earlier exports have times with a UTC offset, but not both. Export the times as before, or start a new study with the time zone set (--timezone).</source>
      <translation>Solo {name} o solo le esportazioni precedenti dello studio hanno orari con scarto UTC. Esportare gli orari come prima, o iniziare un nuovo studio impostando il fuso orario (--timezone).</translation>
    </message>
    <message>
      <location filename="../core/study/loggers.py" />
      <source>Sensor '{name}' is a volume in some exports and a flow in others, such as {sources}. Export it as before, or give the new meter its own name and train again.</source>
      <translation>Il sensore '{name}' è un volume in alcune esportazioni e una portata in altre, come {sources}. Esportarlo come prima, o dare un nome proprio al nuovo misuratore e riaddestrare.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>A few readings of {day} lie {days:.0f} days from all others, so their date is likely wrong.</source>
      <translation>Alcune letture del {day} distano {days:.0f} giorni da tutte le altre: la data è probabilmente errata.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} were in the future when they were written, so their dates are likely wrong.</source>
      <translation>Le letture dal {day} erano nel futuro quando sono state scritte: le date sono probabilmente errate.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} lie {days:.0f} days from the study's, so their dates are likely wrong.</source>
      <translation>Le letture dal {day} distano {days:.0f} giorni da quelle dello studio: le date sono probabilmente errate.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} begin just a month after the study's, so their month is likely wrong.</source>
      <translation>Le letture dal {day} iniziano proprio un mese dopo quelle dello studio: il mese è probabilmente errato.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} carry on from others that are held aside.</source>
      <translation>Le letture dal {day} proseguono altre messe da parte.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} repeat those from {earlier}, so their dates are likely wrong.</source>
      <translation>Le letture dal {day} ripetono quelle dal {earlier}: le date sono probabilmente errate.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>Later deliveries go on from before the readings from {day}, so the dates of those are likely wrong. They count again if other readings come up to them.</source>
      <translation>Le consegne successive proseguono da prima delle letture dal {day}: le date di queste sono probabilmente errate. Torneranno a contare se altre letture le raggiungono.</translation>
    </message>
    <message>
      <location filename="../core/study/misfits.py" />
      <source>Most flows look like {unit}.</source>
      <translation>Quasi tutte le portate sembrano in {unit}.</translation>
    </message>
    <message>
      <location filename="../core/study/misfits.py" />
      <source>Most pressures look like {unit}.</source>
      <translation>Quasi tutte le pressioni sembrano in {unit}.</translation>
    </message>
    <message>
      <location filename="../core/study/misfits.py" />
      <source>{found} If so, state the unit in the headings and give the file again.</source>
      <translation>{found} In tal caso, scrivere l'unità nelle intestazioni e indicare di nuovo il file.</translation>
    </message>
    <message>
      <location filename="../core/study/news.py" />
      <source>{path} cannot be written. Nothing is lost: close it, and the next update adds the news.</source>
      <translation>Impossibile scrivere {path}. Nulla è perso: chiudere il file, e il prossimo aggiornamento aggiungerà le novità.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>Cannot read {path}: {strerror}. Check its permissions.</source>
      <translation>Impossibile leggere {path}: {strerror}. Controllare i permessi.</translation>
    </message>
    <message>
      <location filename="../core/study/notes.py" />
      <source>A note needs a time and the id of an event. Give both.</source>
      <translation>Una nota richiede un orario e l'id di un evento. Indicarli entrambi.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Sending news needs Apprise. Install it: pip install 'sicams[notify]'</source>
      <translation>Per inviare le novità serve Apprise. Installarlo: pip install 'sicams[notify]'</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>The least flow cannot be {least_flow_m3h}. Give 0 or more.</source>
      <translation>La portata minima non può essere {least_flow_m3h}. Indicare 0 o più.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>The secrets of {address} are not stored. Later updates take its password from {password_variable}, or the whole URL from {urls_variable}.</source>
      <translation>Le credenziali di {address} non vengono salvate. I prossimi aggiornamenti prendono la password da {password_variable}, o l'intero URL da {urls_variable}.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Items of news sent to {address}: {count}.</source>
      <translation>Novità inviate a {address}: {count}.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>The news for {address} waits for the next update. {error}</source>
      <translation>Le novità per {address} attendono il prossimo aggiornamento. {error}</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Readings until {time}.</source>
      <translation>Letture fino al {time}.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Street: {street}</source>
      <translation>Via: {street}</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Flow: {flow:.1f} m³/h</source>
      <translation>Portata: {flow:.1f} m³/h</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Probability: {percent:.0f} %</source>
      <translation>Probabilità: {percent:.0f} %</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Apprise cannot use {address}. Write it as mailtos://user@example.org or jsons://host/path.</source>
      <translation>Apprise non può usare {address}. Scriverlo come mailtos://user@example.org o jsons://host/path.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Put its password in {password_variable}, or the whole URL in {urls_variable}.</source>
      <translation>Mettere la password in {password_variable}, o l'intero URL in {urls_variable}.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Its server did not take the message. Check the address and the password.</source>
      <translation>Il server non ha accettato il messaggio. Controllare l'indirizzo e la password.</translation>
    </message>
    <message>
      <location filename="../core/study/publish.py" />
      <source>{path} is open in another program, or is read-only, and still shows the last results. Nothing is lost: close it and update again.</source>
      <translation>{path} è aperto in un altro programma o è di sola lettura, e mostra ancora i risultati precedenti. Nulla è perso: chiuderlo e aggiornare di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/study/publish.py" />
      <source>{error} Nothing is lost: the next update writes {name}.</source>
      <translation>{error} Nulla è perso: il prossimo aggiornamento scriverà {name}.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>Logger {name} has sent no usable reading.</source>
      <translation>Il logger {name} non ha inviato letture utilizzabili.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>Logger {name} has been silent since {time}.</source>
      <translation>Il logger {name} è muto dal {time}.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>Logger {name} reads again.</source>
      <translation>Il logger {name} legge di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>Readings are coming in again.</source>
      <translation>Le letture arrivano di nuovo.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>No readings have come since {time}. Check the exports or the database.</source>
      <translation>Non arrivano letture dal {time}. Controllare le esportazioni o il database.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>The study in {folder} has lost its {index_file}. Restore the folder from a copy, or start a study in another folder.</source>
      <translation>Lo studio in {folder} ha perso il suo {index_file}. Ripristinare la cartella da una copia, o iniziare uno studio in un'altra cartella.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>{folder} holds results, but is not a study. To make it one, give a model (--model) and all the exports so far (--scada).</source>
      <translation>{folder} contiene risultati, ma non è uno studio. Per renderla tale indicare un modello (--model) e tutte le esportazioni finora (--scada).</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>{folder} is not a study. To start one, give a model (--model) and exports (--scada).</source>
      <translation>{folder} non è uno studio. Per iniziarne uno indicare un modello (--model) ed esportazioni (--scada).</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>The folder held the results of another run. Its events are kept in {aside}.</source>
      <translation>La cartella conteneva i risultati di un'altra elaborazione. I suoi eventi sono conservati in {aside}.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>Cannot move the notes and the work log to {aside}: {strerror}. Close them.</source>
      <translation>Impossibile spostare le note e il registro interventi in {aside}: {strerror}. Chiuderli.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>The notes and the work log of the study that was replaced are now in {aside}.</source>
      <translation>Le note e il registro interventi dello studio sostituito sono ora in {aside}.</translation>
    </message>
    <message>
      <location filename="../core/study/stays.py" />
      <source>{name} has no place for the sensor '{name2}'. Give a sensor table with it (--sensors).</source>
      <translation>{name} non ha un posto per il sensore '{name2}'. Indicare anche una tabella dei sensori (--sensors).</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>study part</source>
      <translation>parte dello studio</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>The study lacks its file {path}. Restore the folder from a copy.</source>
      <translation>Allo studio manca il file {path}. Ripristinare la cartella da una copia.</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>Another update changed {folder} meanwhile. Run this one again.</source>
      <translation>Nel frattempo un altro aggiornamento ha modificato {folder}. Ripetere questo.</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>{path} is damaged or was edited. Restore the folder from a copy.</source>
      <translation>{path} è danneggiato o è stato modificato. Ripristinare la cartella da una copia.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>The {kind} file {path} does not exist. Check the path.</source>
      <translation>Il file {path} ({kind}) non esiste. Controllare il percorso.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>{path} is damaged, or is not a SICAMS {kind} file. Restore it from a copy or make it again.</source>
      <translation>{path} è danneggiato o non è un file SICAMS di tipo «{kind}». Ripristinarne una copia o ricrearlo.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>{path} unpacks to more than a {kind} file may ({max_unpacked_bytes} GB, of which {max_json_bytes} GB text). Split the network, or make the file again if it is damaged.</source>
      <translation>{path}, decompresso, supera il limite per il tipo «{kind}» ({max_unpacked_bytes} GB, di cui {max_json_bytes} GB di testo). Dividere la rete, o ricreare il file se è danneggiato.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>{path} is a {found} file. Give a {kind} file here.</source>
      <translation>{path} è un file di tipo «{found}». Qui serve il tipo «{kind}».</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>{path} comes from a newer release of SICAMS (format {found}; this one reads up to {newest_version}). Update SICAMS, or make the file again with this release.</source>
      <translation>{path} proviene da una versione più recente di SICAMS (formato {found}; questa legge fino al {newest_version}). Aggiornare SICAMS o ricreare il file con questa versione.</translation>
    </message>
    <message>
      <location filename="../core/support/files.py" />
      <source>{error} The files for {folder} are kept in {kept}.</source>
      <translation>{error} I file per {folder} sono conservati in {kept}.</translation>
    </message>
    <message>
      <location filename="../core/support/files.py" />
      <source>Cannot write to {folder}: {strerror}. Check that the disk has room and that the folder may be written to.</source>
      <translation>Impossibile scrivere in {folder}: {strerror}. Controllare lo spazio su disco e i permessi di scrittura.</translation>
    </message>
    <message>
      <location filename="../core/support/files.py" />
      <source>{target} is a folder or a device. Give the name of a file to write.</source>
      <translation>{target} è una cartella o un dispositivo. Indicare il nome di un file.</translation>
    </message>
    <message>
      <location filename="../core/support/files.py" />
      <source>Close {items} in {folder}: it is open in another program, such as Excel or QGIS, or is read-only. Nothing there was replaced, and the new files are kept in {kept}. Move them all up one folder, or run the job again.</source>
      <translation>Chiudere {items} in {folder}: il file è aperto in un altro programma, come Excel o QGIS, o è di sola lettura. Lì non è stato sostituito nulla, e i nuovi file sono in {kept}. Spostarli tutti nella cartella superiore, o ripetere l'elaborazione.</translation>
    </message>
    <message>
      <location filename="../core/support/machine.py" />
      <source>Found no Python program in {prefix} or {parent} to install libraries with.</source>
      <translation>Nessun programma Python trovato in {prefix} o {parent} per installare le librerie.</translation>
    </message>
    <message>
      <location filename="../core/support/names.py" />
      <source>Did you mean '{close}'?</source>
      <translation>Forse si intendeva '{close}'?</translation>
    </message>
    <message>
      <location filename="../core/support/names.py" />
      <source>{before} and {count} more</source>
      <translation>{before} e altri {count}</translation>
    </message>
    <message>
      <location filename="../core/support/probability.py" />
      <source>The least probability to report (--min-probability) is {value:g}. It must be above 0 and below 1, as in {default_min_probability}.</source>
      <translation>La probabilità minima per segnalare (--min-probability) è {value:g}. Deve essere maggiore di 0 e minore di 1, ad esempio {default_min_probability}.</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>no source or no demand reaches its sensors in the model</source>
      <translation>nel modello i suoi sensori non hanno alimentazione o domanda</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>By night {names} read far from the model. They are tracked from their own level. If one is not at the node that the sensor table gives, it will point crews the wrong way.</source>
      <translation>Di notte {names} leggono lontano dal modello. Sono tracciati a partire dal proprio livello. Se uno non si trova al nodo indicato nella tabella dei sensori, manderà le squadre nella direzione sbagliata.</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>In training {names} gave no pressure. Each is learned when it begins to read one.</source>
      <translation>Nell'addestramento {names} non hanno dato pressione. Ciascuno viene appreso quando comincia a leggerne una.</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>In zone {zones} the model explains the loggers only roughly. What it leaves counts as noise, so small leaks take longer to show and search lists are longer.</source>
      <translation>Nella zona {zones} il modello spiega i logger solo all'incirca. Il resto conta come rumore, perciò le piccole perdite si vedono più tardi e gli elenchi di ricerca sono più lunghi.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or chance and drift, {percent:.0f} %.</source>
      <translation>Oppure caso e deriva, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a holiday or a hot spell, {percent:.0f} %.</source>
      <translation>Oppure una festività o un'ondata di caldo, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a passing upset, {percent:.0f} %.</source>
      <translation>Oppure un disturbo passeggero, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or part of another event, {percent:.0f} %.</source>
      <translation>Oppure parte di un altro evento, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a sensor's fault or a valve, {percent:.0f} %.</source>
      <translation>Oppure un guasto di un sensore o una valvola, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a leak further off, {percent:.0f} %.</source>
      <translation>Oppure una perdita più lontana, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a leak, {percent:.0f} %.</source>
      <translation>Oppure una perdita, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sensor} repeated one value for far longer than usual, and is set aside until it moves.</source>
      <translation>{sensor} ha ripetuto un valore molto più a lungo del solito ed è escluso finché non varia.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sensor} reads no pressure, so it is off its main or that main is dry. It is set aside.</source>
      <translation>{sensor} non legge pressione, quindi è staccato dalla condotta o la condotta è vuota. È messo da parte.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{error:.2f} m³/h</source>
      <translation>{error:.2f} m³/h</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{error:.2f} m</source>
      <translation>{error:.2f} m</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>(about {second})</source>
      <translation>(circa {second})</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sensor} alone reads {first} high{both}, which a leak would not cause; its error is set aside.</source>
      <translation>Solo {sensor} segna {first} in più{both}, cosa che una perdita non causerebbe; l'errore viene compensato.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sensor} alone reads {first} low{both}, which a leak would not cause; its error is set aside.</source>
      <translation>Solo {sensor} segna {first} in meno{both}, cosa che una perdita non causerebbe; l'errore viene compensato.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>The head supplied at {node} rose by {size:.2f} m with no more water drawn.</source>
      <translation>Il carico fornito in {node} è salito di {size:.2f} m senza maggior prelievo.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>The head supplied at {node} fell by {size:.2f} m with no more water drawn.</source>
      <translation>Il carico fornito in {node} è sceso di {size:.2f} m senza maggior prelievo.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Water takes other ways with no more drawn, as if {link} or a pipe in line with it were shut or blocked.</source>
      <translation>L'acqua segue altri percorsi senza maggior prelievo, come se {link} o una condotta in serie fosse chiusa o ostruita.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Water takes other ways with no more drawn, as if {link} or a pipe in line with it were opened.</source>
      <translation>L'acqua segue altri percorsi senza maggior prelievo, come se {link} o una condotta in serie fosse stata aperta.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>A steady draw began within hours, and the sensors shifted as a leak here would shift them.</source>
      <translation>In poche ore è iniziato un prelievo costante, e i sensori sono variati come per una perdita in questo punto.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>A draw grew over days, and the sensors shifted as a leak here would shift them.</source>
      <translation>Un prelievo è cresciuto per giorni, e i sensori sono variati come per una perdita in questo punto.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Water was drawn here {episodes} times, each time for less than a day.</source>
      <translation>Qui è stata prelevata acqua {episodes} volte, ogni volta per meno di un giorno.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>The draw stopped within a day, so it was a user, a hydrant, or a burst that was shut off.</source>
      <translation>Il prelievo è cessato entro un giorno, quindi era un utente, un idrante o una rottura che è stata chiusa.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>The readings shifted as if less water were drawn here.</source>
      <translation>Le letture sono variate come se qui si prelevasse meno acqua.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>With no flow meter and a rough model its flow cannot be told.</source>
      <translation>Senza misuratore di portata e con un modello approssimativo la sua portata non si può stimare.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sentence} With {loggers} pressure logger the place is rough: the search pipes are {share:.0%} of the district's mains.</source>
      <translation>{sentence} Con {loggers} logger di pressione la posizione è approssimativa: le condotte da ispezionare sono il {share:.0%} della rete del distretto.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sentence} With {loggers} pressure loggers the place is rough: the search pipes are {share:.0%} of the district's mains.</source>
      <translation>{sentence} Con {loggers} logger di pressione la posizione è approssimativa: le condotte da ispezionare sono il {share:.0%} della rete del distretto.</translation>
    </message>
    <message>
      <location filename="../core/tracking/residuals/linearisation.py" />
      <source>part of it is cut off from every source</source>
      <translation>una parte è isolata da ogni alimentazione</translation>
    </message>
    <message>
      <location filename="../core/tracking/run.py" />
      <source>Zone {zone}: the readings of {time} are too far from the model to follow. Its open events are closed, and it starts afresh. Check them.</source>
      <translation>Zona {zone}: le letture del {time} sono troppo lontane dal modello per seguirle. Gli eventi aperti vengono chiusi e si riparte da capo. Controllarli.</translation>
    </message>
    <message>
      <location filename="../core/tracking/run.py" />
      <source>Zone {zone}: the hydraulics had no solution in {unsolved} hours, which were skipped. Check the model, or use the paper's method for that period.</source>
      <translation>Zona {zone}: il calcolo idraulico non ha avuto soluzione in {unsolved} ore, che sono state saltate. Controllare il modello o usare il metodo paper per quel periodo.</translation>
    </message>
    <message>
      <location filename="../core/tracking/storage.py" />
      <source>The {kind} file comes from a newer release of SICAMS (tracking format {version}; this one reads up to {version2}). Update SICAMS, or make the file again with this release.</source>
      <translation>Il file ({kind}) proviene da una versione più recente di SICAMS (formato di tracking {version}; questa legge fino al {version2}). Aggiornare SICAMS o ricreare il file con questa versione.</translation>
    </message>
    <message>
      <location filename="../core/tracking/tracker.py" />
      <source>no hour fits the events that are being followed</source>
      <translation>nessuna ora è compatibile con gli eventi seguiti</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/calibration.py" />
      <source>most training hours have no solution</source>
      <translation>la maggior parte delle ore di addestramento non ha soluzione</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/district.py" />
      <source>it has no sensor</source>
      <translation>non ha sensori</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/district.py" />
      <source>it has too many nodes and sensors to solve as one</source>
      <translation>ha troppi nodi e sensori per un calcolo unico</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/district.py" />
      <source>it has no training readings</source>
      <translation>non ha letture di addestramento</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/district.py" />
      <source>tracking needs {fewest} hours of training readings, and it has {count}</source>
      <translation>il tracking richiede {fewest} ore di letture di addestramento, e ce ne sono {count}</translation>
    </message>
    <message>
      <location filename="../plugin/install/installer.py" />
      <source>Installing {items} in {folder}</source>
      <translation>Installazione di {items} in {folder}</translation>
    </message>
    <message>
      <location filename="../plugin/install/installer.py" />
      <source>The libraries could not be installed in {folder}: {error}</source>
      <translation>Impossibile installare le librerie in {folder}: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/install/installer.py" />
      <source>wntr has no EPANET for {system} on {machine}, so nothing was downloaded. Build the EPANET 2.2 library, set {own_library} to its path in Settings &gt; Options &gt; System &gt; Environment, restart QGIS, and install again.</source>
      <translation>wntr non ha EPANET per {system} su {machine}, quindi non è stato scaricato nulla. Compilare la libreria EPANET 2.2, impostare {own_library} sul suo percorso in Impostazioni &gt; Opzioni &gt; Sistema &gt; Ambiente, riavviare QGIS e installare di nuovo.</translation>
    </message>
    <message>
      <location filename="../plugin/install/installer.py" />
      <source>The libraries were not installed, and nothing was changed. {error}</source>
      <translation>Le librerie non sono state installate e nulla è cambiato. {error}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/notes.py" />
      <source>A note needs the number of its event. Fill it in.</source>
      <translation>Una nota richiede il numero del suo evento. Inserirlo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>Cannot write {name}. {error}</source>
      <translation>Impossibile scrivere {name}. {error}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/search.py" />
      <source>'{sourcename}' has no field '{name}', so it is not a layer of {title}. Choose that output of Find leaks or Detect.</source>
      <translation>'{sourcename}' non ha il campo '{name}', quindi non è un layer di tipo «{title}». Scegliere quel risultato di «Trova perdite» o «Rileva».</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/search.py" />
      <source>There is no event {first} in the events layer. Check the event numbers.</source>
      <translation>Nel layer degli eventi non c'è l'evento {first}. Controllare i numeri.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/search.py" />
      <source>Pipe '{link}' is not an id in LINKS. Choose the pipes of the events' own network.</source>
      <translation>La condotta '{link}' non è un id di LINKS. Scegliere le condotte della rete a cui appartengono gli eventi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheet_layers.py" />
      <source>Crew sheet pages</source>
      <translation>Pagine delle schede squadra</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheet_layers.py" />
      <source>Crew sheet pipes</source>
      <translation>Condotte delle schede squadra</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>The layout template {template} does not exist. Check the path.</source>
      <translation>Il modello di layout {template} non esiste. Controllare il percorso.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>{template} is not a QGIS layout template. Save one with Layout &gt; Save as Template.</source>
      <translation>{template} non è un modello di layout QGIS. Salvarne uno con Layout &gt; Salva come modello.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>The layout has no map with the item id 'map'. Set that id in the map's Item Properties.</source>
      <translation>Il layout non ha una mappa con ID oggetto 'map'. Impostarlo nelle Proprietà dell'oggetto della mappa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>Check that the disk has room.</source>
      <translation>Controllare lo spazio su disco.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs.py" />
      <source>{name} cannot be '{value}'. Choose from: {items}.</source>
      <translation>{name} non può essere '{value}'. Scegliere tra: {items}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs.py" />
      <source>The CRS '{value}' is not known. Give a code such as EPSG:28992, or leave it empty.</source>
      <translation>Il SR '{value}' è sconosciuto. Indicare un codice come EPSG:28992, o lasciarlo vuoto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs.py" />
      <source>No SCADA exports were given. Choose files, a folder or a loaded table (SCADA).</source>
      <translation>Non sono state indicate esportazioni SCADA. Scegliere file, una cartella o una tabella caricata (SCADA).</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_files.py" />
      <source>Cannot write {name}: {error}. Check that the disk has room, or try a name that ends in .tif.</source>
      <translation>Impossibile scrivere {name}: {error}. Controllare lo spazio su disco o provare un nome che termini in .tif.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_files.py" />
      <source>{name} came out incomplete. Check that the disk has room.</source>
      <translation>{name} è risultato incompleto. Controllare lo spazio su disco.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_files.py" />
      <source>QGIS cannot write a layer as '{name}'. End the name in .gpkg or .csv.</source>
      <translation>QGIS non può scrivere un layer come '{name}'. Usare un nome che termini in .gpkg o .csv.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_files.py" />
      <source>Cannot write {name}: {error}</source>
      <translation>Impossibile scrivere {name}: {error}</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers.py" />
      <source>Layer '{name}' lacks the field '{absent}' of a SICAMS {name2} table.</source>
      <translation>Al layer '{name}' manca il campo '{absent}' di una tabella SICAMS {name2}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs.py" />
      <source>{taken} and {name} are both set to {path}. Give each its own file.</source>
      <translation>{taken} e {name} puntano entrambi a {path}. Dare a ciascuno il proprio file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs.py" />
      <source>Cannot write {name} to {layer}: {error}</source>
      <translation>Impossibile scrivere {name} in {layer}: {error}</translation>
    </message>
    <message>
      <location filename="../processing_provider/user_tables.py" />
      <source>QGIS cannot open {name} as a table or a layer. Choose another file.</source>
      <translation>QGIS non può aprire {name} come tabella o layer. Scegliere un altro file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/user_tables.py" />
      <source>There is no file or layer '{name}'. Check the path.</source>
      <translation>Non esiste il file o layer '{name}'. Controllare il percorso.</translation>
    </message>
    <message>
      <location filename="../dependencies.py" />
      <source>SICAMS needs Python libraries that this QGIS lacks: {items}. In QGIS, choose Plugins &gt; SICAMS &gt; Install missing libraries.</source>
      <translation>SICAMS richiede librerie Python assenti in questo QGIS: {items}. In QGIS scegliere Plugin &gt; SICAMS &gt; Installa le librerie mancanti.</translation>
    </message>
    <message>
      <location filename="../dependencies.py" />
      <source>SICAMS needs {name} {least} or later, and this QGIS has {version} in {folder}. Upgrade or remove that copy, or install a newer QGIS. Then restart QGIS.</source>
      <translation>SICAMS richiede {name} {least} o successiva, e questo QGIS ha la {version} in {folder}. Aggiornare o rimuovere quella copia, o installare un QGIS più recente. Poi riavviare QGIS.</translation>
    </message>
  </context>
  <context>
    <name>SICAMS</name>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Audit of {name}</source>
      <translation>Verifica di {name}</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Readings from {start} to {end}.</source>
      <translation>Letture da {start} a {end}.</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Verdicts</source>
      <translation>Giudizi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Findings</source>
      <translation>Esiti</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Nothing was found.</source>
      <translation>Non è stato trovato nulla.</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Measured and modelled pressure</source>
      <translation>Pressione misurata e modellata</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>Finding</source>
      <translation>Esito</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Zone</source>
      <translation>Zona</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Evidence and cure</source>
      <translation>Evidenza e rimedio</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/audit_style.py" />
      <source>Error</source>
      <translation>Errore</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/audit_style.py" />
      <source>Note</source>
      <translation>Nota</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Map of the findings</source>
      <translation>Mappa dei riscontri</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>No pressure logger could be compared with the model.</source>
      <translation>Nessun logger di pressione è confrontabile con il modello.</translation>
    </message>
    <message>
      <location filename="../plugin/charts/readings_chart.py" />
      <source>Measured</source>
      <translation>Misurato</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Model as given</source>
      <translation>Modello fornito</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Mended and calibrated</source>
      <translation>Corretto e calibrato</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>The usual day, in m. Beside each name is the model's mean miss, before and after.</source>
      <translation>Il giorno tipico, in m. Accanto a ogni nome è lo scarto medio del modello, prima e dopo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Event {event}: {kind}</source>
      <translation>Evento {event}: {kind}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Flow</source>
      <translation>Portata</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Began</source>
      <translation>Inizio</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>SICAMS. The position is an estimate from sensor readings: confirm it on site before digging.</source>
      <translation>SICAMS. La posizione è stimata dalle letture dei sensori: confermarla sul posto prima di scavare.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Search the pipes in this order.</source>
      <translation>Ispezionare in quest'ordine.</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>No.</source>
      <translation>N.</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Pipe</source>
      <translation>Condotta</translation>
    </message>
    <message>
      <location filename="../core/results/mailed_sheets.py" />
      <source>Street</source>
      <translation>Via</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Material</source>
      <translation>Materiale</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Chance</source>
      <translation>Prob.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/phone_project.py" />
      <source>Leak search</source>
      <translation>Ricerca perdite</translation>
    </message>
    <message>
      <location filename="../core/results/presentation.py" />
      <source>{days} d</source>
      <translation>{days} g</translation>
    </message>
    <message>
      <location filename="../core/results/presentation.py" />
      <source>{day} {month}</source>
      <translation>{day} {month}</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Total</source>
      <translation>Totale</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>System input</source>
      <translation>Volume immesso</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Billed</source>
      <translation>Fatturato</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Unbilled authorised</source>
      <translation>Autorizzato non fatturato</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Apparent losses</source>
      <translation>Perdite apparenti</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Real losses</source>
      <translation>Perdite reali</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>Non-revenue water</source>
      <translation>Acqua non fatturata</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Gaps filled, %</source>
      <translation>Lacune colmate, %</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Covered by bills, %</source>
      <translation>Coperto da fatture, %</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>* From night flow on the days that no bill covers.</source>
      <translation>* Dalla portata notturna nei giorni senza fattura.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>A zone’s bills for other days give its night use.</source>
      <translation>Le fatture degli altri giorni danno il consumo notturno della zona.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>No share of apparent losses is stated, so they count among the real losses.</source>
      <translation>Non è indicata una quota di perdite apparenti, quindi rientrano in quelle reali.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Apparent losses are {missed} % of the billed volume for meters’ errors, and {taken} % for unauthorised use.</source>
      <translation>Le perdite apparenti sono il {missed} % del volume fatturato per errori dei contatori e il {taken} % per consumi non autorizzati.</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>Water balance</source>
      <translation>Bilancio idrico</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Range</source>
      <translation>Intervallo</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Background losses</source>
      <translation>Perdite di fondo</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Known leaks</source>
      <translation>Perdite note</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>From the balance</source>
      <translation>Dal bilancio</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>From night flow alone</source>
      <translation>Dalla sola portata notturna</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Background is all but the known leaks. The ranges allow for {percent} % on each meter, for gaps, for bills that reach beyond the period, and for the night use.</source>
      <translation>Le perdite di fondo sono tutte tranne quelle note. Gli intervalli tengono conto del {percent} % su ogni misuratore, delle lacune, delle fatture che eccedono il periodo e del consumo notturno.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>A measured night use would narrow that from night flow.</source>
      <translation>Un consumo notturno misurato restringerebbe quello dalla portata notturna.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Real losses both ways</source>
      <translation>Perdite reali con i due metodi</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Now</source>
      <translation>Ora</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Before</source>
      <translation>Prima</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Connections</source>
      <translation>Allacci</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Mains, km</source>
      <translation>Condotte, km</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Pressure, m</source>
      <translation>Pressione, m</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>L a connection a day</source>
      <translation>L per allaccio al giorno</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>m³ a km a day</source>
      <translation>m³ per km al giorno</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Leakage index (ILI)</source>
      <translation>Indice di perdita (ILI)</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>The infrastructure leakage index (ILI) is the real losses over the unavoidable ones; 1 is the best to expect.</source>
      <translation>L'indice infrastrutturale di perdita (ILI) è il rapporto tra le perdite reali e quelle inevitabili; 1 è il meglio che ci si possa attendere.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>“Before” is {period}.</source>
      <translation>“Prima” indica: {period}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>The index needs each zone’s connections, mains and pressure, from the table of zones.</source>
      <translation>L'indice richiede allacci, condotte e pressione di ogni zona, dalla tabella delle zone.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Loggers taken as the zones’ average points: {names}.</source>
      <translation>Logger assunti come punti medi delle zone: {names}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Indicators</source>
      <translation>Indicatori</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Found</source>
      <translation>Trovata</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Repaired</source>
      <translation>Riparata</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Still open</source>
      <translation>Ancora aperte</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>False</source>
      <translation>Falso allarme</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Missed</source>
      <translation>Mancata</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Start to report</source>
      <translation>Da inizio a segnalazione</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Report to repair</source>
      <translation>Da segnalazione a riparazione</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Leaks</source>
      <translation>Perdite</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Median days</source>
      <translation>Giorni, mediana</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Lost by them</source>
      <translation>Acqua persa</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Saved</source>
      <translation>Risparmio</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>“Saved” assumes that each leak repaired in the period would else have run on at its last flow for {days} days. A leak that stopped counts as repaired.</source>
      <translation>Il “risparmio” presume che ogni perdita riparata nel periodo sarebbe altrimenti continuata alla sua ultima portata per {days} giorni. Una perdita cessata conta come riparata.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>False leaks are those marked so, and count nowhere else. Missed ones are in the work log with no event. A leak’s start is estimated with hindsight.</source>
      <translation>I falsi allarmi sono le perdite segnate come tali e non contano altrove. Quelle mancate sono nel registro interventi senza un evento. L'inizio di una perdita è stimato a posteriori.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Work</source>
      <translation>Interventi</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Move {logger} to {site} in {zone}.</source>
      <translation>Spostare {logger} in {site}, {zone}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Add a logger at {site} in {zone}.</source>
      <translation>Aggiungere un logger in {site}, {zone}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Leaks would be placed {after} m off on average instead of {before} m. That is worth about {gain} a year, and costs {cost}.</source>
      <translation>Le perdite sarebbero localizzate con un errore medio di {after} m anziché {before} m. Vale circa {gain} all'anno e costa {cost}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Worth it.</source>
      <translation>Conviene.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Not worth it.</source>
      <translation>Non conviene.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>The worth is that of shorter searches, at {cost} a km, and of earlier reports, if the study’s {count} leaks a year go on.</source>
      <translation>Il valore è quello di ricerche più brevi, a {cost} al km, e di segnalazioni più rapide, se continuano le {count} perdite all'anno dello studio.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>The next logger</source>
      <translation>Il prossimo logger</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>open now, of 1 leak found</source>
      <translation>aperte ora, su 1 perdita trovata</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>open now, of {count} leaks found</source>
      <translation>aperte ora, su {count} perdite trovate</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>leaking now</source>
      <translation>portata persa ora</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>lost so far</source>
      <translation>persi finora</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>of {count} sensors at fault now</source>
      <translation>su {count} sensori ora guasti</translation>
    </message>
    <message>
      <location filename="../core/results/report/markup.py" />
      <source>{start} to {end}</source>
      <translation>{start} – {end}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Readings from {start} to {end}, every {step}.</source>
      <translation>Letture da {start} a {end}, ogni {step}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Trained on {periods}.</source>
      <translation>Addestrato su {periods}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Trained on simulations of the model.</source>
      <translation>Addestrato su simulazioni del modello.</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>over {low}</source>
      <translation>oltre {low}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Nothing was found in these readings.</source>
      <translation>In queste letture non è stato trovato nulla.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Kind</source>
      <translation>Tipo</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Most likely at</source>
      <translation>Punto più probabile</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Reported</source>
      <translation>Segnalato</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Ended</source>
      <translation>Concluso</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Lost m³</source>
      <translation>Persi m³</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Walk m</source>
      <translation>Ricerca m</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Open events come first, by water lost. “Reported” is the time of the last reading needed to raise an event. Its start, place and flow are estimated with hindsight.</source>
      <translation>Gli eventi aperti vengono per primi, per acqua persa. «Segnalato» è l'ora dell'ultima lettura necessaria a segnalare l'evento. Inizio, posizione e portata sono stimati a posteriori.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Probability</source>
      <translation>Probabilità</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>sensor {sensor}</source>
      <translation>sensore {sensor}</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>pipe {pipe}</source>
      <translation>condotta {pipe}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>open</source>
      <translation>aperto</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>The flow is likely {low} to {high}.</source>
      <translation>La portata è probabilmente tra {low} e {high}.</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Average</source>
      <translation>Media</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Raise the alarm</source>
      <translation>Soglia di allarme</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Clear it</source>
      <translation>Soglia di rientro</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>Alarm</source>
      <translation>Allarme</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Training</source>
      <translation>Addestramento</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Zones with no event: {count}</source>
      <translation>Zone senza eventi: {count}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>How far the readings lie from those of the training period: about 1 when all is as it was. The scale is a cube root.</source>
      <translation>Quanto le letture distano da quelle del periodo di addestramento: circa 1 se nulla è cambiato. La scala è in radice cubica.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>T² by zone</source>
      <translation>T² per zona</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Sensor</source>
      <translation>Sensore</translation>
    </message>
    <message>
      <location filename="../core/results/report/figures.py" />
      <source>Readings over time</source>
      <translation>Letture nel tempo</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Remarks</source>
      <translation>Osservazioni</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Read</source>
      <translation>Letto</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Data quality</source>
      <translation>Qualità dei dati</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Reading the exports raised no warning.</source>
      <translation>La lettura delle esportazioni non ha dato avvisi.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>How each file was read</source>
      <translation>Come è stato letto ogni file</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>longest gap {length}</source>
      <translation>lacuna più lunga {length}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>{count} frozen</source>
      <translation>{count} bloccate</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>{count} set aside ({reason})</source>
      <translation>{count} scartate ({reason})</translation>
    </message>
    <message>
      <location filename="../core/results/report/figures.py" />
      <source>Map of the network and the events</source>
      <translation>Mappa della rete e degli eventi</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Before the period</source>
      <translation>Prima del periodo</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>Water lost, m³ a day</source>
      <translation>Acqua persa, m³ al giorno</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{period}: {lost} m³ lost, at a cost of {cost}. Repairs saved {saved}.</source>
      <translation>{period}: {lost} m³ persi, per un costo di {cost}. Le riparazioni hanno fatto risparmiare {saved}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>lost by known leaks</source>
      <translation>persi per perdite note</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Other losses are not measured.</source>
      <translation>Le altre perdite non sono misurate.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{range} m³, by night flow and other days’ bills.</source>
      <translation>{range} m³, dalla portata notturna e dalle fatture di altri giorni.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{range} m³, by night flow.</source>
      <translation>{range} m³, dalla portata notturna.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{range} m³, by the water balance.</source>
      <translation>{range} m³, dal bilancio idrico.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{range} m³, by the balance and night flow.</source>
      <translation>{range} m³, dal bilancio e dalla portata notturna.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{percent} % more a day than in the period before.</source>
      <translation>{percent} % in più al giorno rispetto al periodo precedente.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{percent} % less a day than in the period before.</source>
      <translation>{percent} % in meno al giorno rispetto al periodo precedente.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>lost by leakage</source>
      <translation>di perdite reali</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>At each zone’s own price.</source>
      <translation>Al prezzo di ciascuna zona.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>At an assumed {price} a m³.</source>
      <translation>A un prezzo ipotizzato di {price} al m³.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>At {price} a m³.</source>
      <translation>A {price} al m³.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Apparent losses cost {cost} more.</source>
      <translation>Le perdite apparenti sono costate altri {cost}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>is what that cost</source>
      <translation>è il loro costo</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>saved by 1 repair</source>
      <translation>risparmiati con 1 riparazione</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>saved by {count} repairs</source>
      <translation>risparmiati con {count} riparazioni</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{volume} m³, if each leak would else have run for {days} more days.</source>
      <translation>{volume} m³, se ogni perdita fosse altrimenti durata altri {days} giorni.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Leaks open at the end: {count}.</source>
      <translation>Perdite aperte alla fine: {count}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Go next to {zone}, where {volume} m³ a day can be recovered.</source>
      <translation>Prossima tappa: {zone}, dove si possono recuperare {volume} m³ al giorno.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>The rest of the period that was asked for has no readings.</source>
      <translation>Il resto del periodo richiesto non ha letture.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>With no billing table, billed use, apparent losses and non-revenue water are unknown.</source>
      <translation>Senza tabella di fatturazione, consumo fatturato, perdite apparenti e acqua non fatturata sono ignoti.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>The total leaves out {zones}.</source>
      <translation>Il totale esclude {zones}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{percent} % of the input fills gaps in the readings.</source>
      <translation>Il {percent} % dell'immesso colma lacune nelle letture.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Used</source>
      <translation>Consumato</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Zones by recoverable leakage</source>
      <translation>Zone per perdite recuperabili</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>Water lost by zone</source>
      <translation>Acqua persa per zona</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Pipes to search</source>
      <translation>Condotte da ispezionare</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>300 m round an open event</source>
      <translation>300 m attorno a un evento aperto</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Numbers are events: filled while open, hollow once ended.</source>
      <translation>I numeri sono eventi: pieni se aperti, vuoti se conclusi.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Map</source>
      <translation>Mappa</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>{low} to {high}</source>
      <translation>da {low} a {high}</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Recoverable</source>
      <translation>Recuperabile</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Leakage</source>
      <translation>Perdite</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Night flow</source>
      <translation>Portata notturna</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Best week</source>
      <translation>Settimana migliore</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Night use</source>
      <translation>Consumo notturno</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Open leaks</source>
      <translation>Perdite aperte</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Recoverable is the last week’s night flow above that of the zone’s best week, over a day.</source>
      <translation>Recuperabile è la portata notturna dell'ultima settimana oltre quella della settimana migliore della zona, su un giorno.</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>* Rests on a night use that is {basis}; large night users would lower it.</source>
      <translation>* Si basa su un consumo notturno {basis}; grandi utenze notturne lo ridurrebbero.</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Daily mean inflow</source>
      <translation>Portata media giornaliera</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Expected without the leaks found</source>
      <translation>Attesa senza le perdite trovate</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Event, in its kind’s colour</source>
      <translation>Evento, nel colore del suo tipo</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Leak repaired or ended</source>
      <translation>Perdita riparata o cessata</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>The other {count} zones are in night_flow.csv and the dock.</source>
      <translation>Le altre {count} zone sono in night_flow.csv e nel pannello.</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Inflow and night flow by zone</source>
      <translation>Portata in ingresso e notturna per zona</translation>
    </message>
    <message>
      <location filename="../core/results/report/page.py" />
      <source>Leak report: {name}</source>
      <translation>Rapporto perdite: {name}</translation>
    </message>
    <message>
      <location filename="../core/results/report/page.py" />
      <source>Where to go next</source>
      <translation>Dove intervenire</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Events</source>
      <translation>Eventi</translation>
    </message>
    <message>
      <location filename="../core/results/report/zones.py" />
      <source>Inflow and night flow: {zone}</source>
      <translation>Portata in ingresso e notturna: {zone}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Inflow</source>
      <translation>Portata in ingresso</translation>
    </message>
    <message>
      <location filename="../core/results/report/zones.py" />
      <source>Map of the zones by recoverable leakage</source>
      <translation>Mappa delle zone per perdite recuperabili</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>No access</source>
      <translation>Non accessibile</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>Cancel</source>
      <translation>Annulla</translation>
    </message>
    <message>
      <location filename="../plugin/background.py" />
      <source>{task} failed: {error}. The SICAMS tab of the log has the details.</source>
      <translation>{task} non riuscito: {error}. I dettagli sono nella scheda SICAMS del log.</translation>
    </message>
    <message>
      <location filename="../plugin/canvas/marks.py" />
      <source>Silent loggers</source>
      <translation>Logger muti</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Inflow, {unit}</source>
      <translation>Ingresso, {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Expected</source>
      <translation>Atteso</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Difference</source>
      <translation>Differenza</translation>
    </message>
    <message>
      <location filename="../plugin/charts/event_chart.py" />
      <source>Leak</source>
      <translation>Perdita</translation>
    </message>
    <message>
      <location filename="../plugin/charts/readings_chart.py" />
      <source>Measured and expected readings</source>
      <translation>Letture misurate e attese</translation>
    </message>
    <message>
      <location filename="../plugin/charts/readings_chart.py" />
      <source>Measured − expected</source>
      <translation>Misurato − atteso</translation>
    </message>
    <message>
      <location filename="../plugin/charts/share_chart.py" />
      <source>Each sensor's shift</source>
      <translation>Scostamento di ogni sensore</translation>
    </message>
    <message>
      <location filename="../plugin/charts/share_chart.py" />
      <source>How far each sensor fell ▼ or rose ▲, over its weight as evidence. Click one to plot it.</source>
      <translation>Di quanto ogni sensore è sceso ▼ o salito ▲, sopra il suo peso come indizio. Un clic ne mostra il grafico.</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>T² chart</source>
      <translation>Grafico di T²</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>This zone has no readings.</source>
      <translation>Questa zona non ha letture.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>T²</source>
      <translation>T²</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>Raise</source>
      <translation>Allarme</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>Clear</source>
      <translation>Rientro</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Repair</source>
      <translation>Riparazione</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Zone chart</source>
      <translation>Grafico della zona</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Measured, {unit}</source>
      <translation>Misurato, {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Difference, {unit}</source>
      <translation>Differenza, {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Night flow, {unit}</source>
      <translation>Portata notturna, {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Leak ends</source>
      <translation>Fine perdita</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>What the chart shows</source>
      <translation>Cosa mostra il grafico</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Drag on the chart to choose a quiet period to train on</source>
      <translation>Trascinare sul grafico per scegliere un periodo tranquillo su cui addestrare</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Lay a table of known repairs (pipe or zone, and date) over the chart</source>
      <translation>Sovrappone al grafico una tabella di riparazioni note (condotta o zona, e data)</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Repairs</source>
      <translation>Riparazioni</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Play the field over the time in view, in the Temporal Controller</source>
      <translation>Riproduce il campo nel periodo visibile, nel Controllo temporale</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Play</source>
      <translation>Riproduci</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Train on it</source>
      <translation>Addestra</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Plot measured minus expected, to see a small shift</source>
      <translation>Mostra misurato meno atteso, per vedere una piccola variazione</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>The run's series are not in the project.</source>
      <translation>Le serie di questa elaborazione non sono nel progetto.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Leak {event}</source>
      <translation>Perdita {event}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Reading the sensor</source>
      <translation>Lettura del sensore</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>No full day yet.</source>
      <translation>Ancora nessun giorno intero.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Expected from the hour and other sensors.</source>
      <translation>Atteso in base all'ora e agli altri sensori.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>The band holds 95 % of normal readings at that hour. A sensor leaves it when it moves apart from the zone's others: for a leak near it, or for its own drift or fault.</source>
      <translation>La fascia contiene il 95 % delle letture normali a quell'ora. Un sensore ne esce quando si scosta dagli altri della zona: per una perdita vicina, o per una propria deriva o un guasto.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Daily means, with hindsight.</source>
      <translation>Medie giornaliere, a posteriori.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>The difference is the leak plus unusual demand. The zone's other leaks count as expected.</source>
      <translation>La differenza è la perdita più il consumo insolito. Le altre perdite della zona contano come attese.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Click a time to map it. Drag pans, the wheel zooms.</source>
      <translation>Un clic mappa quell'istante. Trascinare sposta, la rotella ingrandisce.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Rank {rank} of {count}: {recoverable} m³/d to recover, of {lost} lost</source>
      <translation>Posizione {rank} di {count}: {recoverable} m³/d recuperabili, su {lost} persi</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source> (night use assumed)</source>
      <translation> (consumo notturno ipotizzato)</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Drag across a quiet period of a week or more.</source>
      <translation>Trascinare su un periodo tranquillo di almeno una settimana.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Train on it…</source>
      <translation>Addestra…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Tables (*.csv *.txt *.xlsx);;All files (*)</source>
      <translation>Tabelle (*.csv *.txt *.xlsx);;Tutti i file (*)</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Known repairs</source>
      <translation>Riparazioni note</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>The run on show. The highest number is the newest.</source>
      <translation>L'elaborazione mostrata. Il numero più alto è la più recente.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>A PDF with a page for each open event that needs a crew</source>
      <translation>Un PDF con una pagina per ogni evento aperto che richiede una squadra</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Crew sheets…</source>
      <translation>Schede squadra…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>For the chosen event only…</source>
      <translation>Solo per l'evento scelto…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>With files for a phone, or your own layout…</source>
      <translation>Con file per il telefono o un layout proprio…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Open this run's report in the browser</source>
      <translation>Apre nel browser il rapporto di questa elaborazione</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Report</source>
      <translation>Rapporto</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Choose an event with a click on the map</source>
      <translation>Scegli un evento con un clic sulla mappa</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Pick</source>
      <translation>Scegli</translation>
    </message>
    <message>
      <location filename="../plugin/unit_menu.py" />
      <source>Show flows in</source>
      <translation>Mostra le portate in</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Reading the run</source>
      <translation>Lettura dell'elaborazione</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Show all</source>
      <translation>Mostra tutti</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Show all events on the map again (Esc)</source>
      <translation>Mostra di nuovo tutti gli eventi sulla mappa (Esc)</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Filter</source>
      <translation>Filtro</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Words from any column or the note, such as: open burst</source>
      <translation>Parole di una colonna o della nota, ad esempio: aperto rottura</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>per m³</source>
      <translation>al m³</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>The price of water, in your currency, for the Cost column</source>
      <translation>Il prezzo dell'acqua, nella propria valuta, per la colonna Costo</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>History</source>
      <translation>Storico</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Start</source>
      <translation>Inizio</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Sure</source>
      <translation>Prob.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Cost</source>
      <translation>Costo</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Status</source>
      <translation>Stato</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>The most likely pipe, or the sensor at fault</source>
      <translation>La condotta più probabile, o il sensore guasto</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>The probability that it is real, and of this kind</source>
      <translation>La probabilità che sia reale e di questo tipo</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Estimated flow</source>
      <translation>Portata stimata</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Still flows</source>
      <translation>Perde ancora</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>No open leaks</source>
      <translation>Nessuna perdita aperta</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>1 open leak</source>
      <translation>1 perdita aperta</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>{count} open leaks</source>
      <translation>{count} perdite aperte</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>{leaks}, losing {flow}</source>
      <translation>{leaks}, per {flow}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Open</source>
      <translation>Aperto</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>This run holds no readings for the event.</source>
      <translation>Questa elaborazione non contiene letture per l'evento.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Choose an event to see its evidence.</source>
      <translation>Scegliere un evento per vederne le evidenze.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Net inflow by the hour</source>
      <translation>Portata netta in ingresso per ora</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>{event}. {kind} in {zone}</source>
      <translation>{event}. {kind} in {zone}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>{event}. {kind} at sensor {sensor}</source>
      <translation>{event}. {kind} al sensore {sensor}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>{event}. {kind} near pipe {pipe}</source>
      <translation>{event}. {kind} presso la condotta {pipe}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Began about {began}, reported {reported}.</source>
      <translation>Inizio circa {began}, segnalazione {reported}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Began about {began}, reported {reported}, ended {ended}.</source>
      <translation>Inizio circa {began}, segnalazione {reported}, fine {ended}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Probability {percent}.</source>
      <translation>Probabilità {percent}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Search {length} m of pipe.</source>
      <translation>Ispezionare {length} m di condotta.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/field_view.py" />
      <source>Drawing the field</source>
      <translation>Disegno del campo</translation>
    </message>
    <message>
      <location filename="../plugin/dock/field_view.py" />
      <source>This run lacks its model or its exports, which a field needs. Run Find leaks.</source>
      <translation>A questa elaborazione mancano il modello o le esportazioni, necessari per un campo. Eseguire «Trova perdite».</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>The study's files</source>
      <translation>File dello studio</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>File</source>
      <translation>File</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>First reading</source>
      <translation>Prima lettura</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Last reading</source>
      <translation>Ultima lettura</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Sensors</source>
      <translation>Sensori</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Held aside</source>
      <translation>Messo da parte</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Taken in</source>
      <translation>Acquisito</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Forget</source>
      <translation>Ritira</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Accept</source>
      <translation>Accetta</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>The results become those of never having had it.</source>
      <translation>I risultati diventano come se non fosse mai arrivato.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Take it in as it is.</source>
      <translation>Acquisirlo così com'è.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>SICAMS needs {names}</source>
      <translation>SICAMS richiede {names}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>They are downloaded with pip into a folder of the plugin's own, in your QGIS profile. The libraries of QGIS stay as they are.</source>
      <translation>Vengono scaricate con pip in una cartella del plugin, nel profilo QGIS. Le librerie di QGIS restano invariate.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>Is something leaking, since when, how much, and where?</source>
      <translation>C'è una perdita, da quando, di quanto e dove?</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>Start with the demo town, or with your own SCADA exports.</source>
      <translation>Iniziare con la città di esempio o con le proprie esportazioni SCADA.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/handouts.py" />
      <source>There is nothing to print: no such event has pipes to search.</source>
      <translation>Nulla da stampare: nessuno di questi eventi ha condotte da ispezionare.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/handouts.py" />
      <source>Save crew sheets</source>
      <translation>Salva le schede squadra</translation>
    </message>
    <message>
      <location filename="../plugin/dock/handouts.py" />
      <source>The crew sheets are in {path}</source>
      <translation>Le schede squadra sono in {path}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/handouts.py" />
      <source>This run has no report. Find leaks writes one.</source>
      <translation>Questa elaborazione non ha un rapporto. «Trova perdite» ne scrive uno.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Mark as read</source>
      <translation>Segna come letto</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>News</source>
      <translation>Novità</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>The readings have stopped.</source>
      <translation>Le letture si sono interrotte.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Files held aside: {count}.</source>
      <translation>File messi da parte: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Silent loggers: {names}.</source>
      <translation>Logger muti: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Readings until {time}.</source>
      <translation>Letture fino al {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>New since you last looked: {count}</source>
      <translation>Novità dall'ultima visita: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Nothing new since you last looked.</source>
      <translation>Nessuna novità dall'ultima visita.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Watch list</source>
      <translation>In osservazione</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Audit</source>
      <translation>Verifica</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Element</source>
      <translation>Elemento</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>{path} cannot be read. Run the job again.</source>
      <translation>Impossibile leggere {path}. Eseguire di nuovo l'elaborazione.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Update</source>
      <translation>Aggiorna</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Take in the exports that are new</source>
      <translation>Acquisisci le nuove esportazioni</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>From these files…</source>
      <translation>Da questi file…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>From another folder…</source>
      <translation>Da un'altra cartella…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>From a database layer…</source>
      <translation>Da un layer di database…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Files…</source>
      <translation>File…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>New sensor table…</source>
      <translation>Nuova tabella dei sensori…</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>New sensor table</source>
      <translation>Nuova tabella dei sensori</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>New network…</source>
      <translation>Nuova rete…</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>New EPANET network</source>
      <translation>Nuova rete EPANET</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>This run is not a study. Find leaks starts one.</source>
      <translation>Questa elaborazione non è uno studio. 'Trova perdite' ne inizia uno.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>New exports</source>
      <translation>Nuove esportazioni</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Folder of exports</source>
      <translation>Cartella delle esportazioni</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Tell the study of a repair, a search, a valve, a new logger or a planned draw</source>
      <translation>Comunica allo studio una riparazione, una ricerca, una manovra, un nuovo logger o un prelievo programmato</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Work log…</source>
      <translation>Registro interventi…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Read a crew's GeoPackage…</source>
      <translation>Leggi il GeoPackage di una squadra…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Open the whole log</source>
      <translation>Apri l'intero registro</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>New marks: {marks}. New entries in the work log: {entries}.</source>
      <translation>Nuovi contrassegni: {marks}. Nuove voci nel registro interventi: {entries}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>The study's model cannot be read. Press Update to restore it.</source>
      <translation>Il modello dello studio è illeggibile. Premere Aggiorna per ripristinarlo.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Click the sensor on the map. Esc goes back.</source>
      <translation>Fare clic sul sensore nella mappa. Esc torna indietro.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Click the pipe on the map. Esc goes back.</source>
      <translation>Fare clic sulla condotta nella mappa. Esc torna indietro.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>A crew's findings</source>
      <translation>Esiti di una squadra</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>The work log is empty.</source>
      <translation>Il registro interventi è vuoto.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Pipe or zone</source>
      <translation>Condotta o zona</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Leak found</source>
      <translation>Perdita trovata</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Measured flow</source>
      <translation>Portata misurata</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Nothing found</source>
      <translation>Nessun esito</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Pipes searched</source>
      <translation>Condotte ispezionate</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Also within</source>
      <translation>Anche entro</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Valve closed</source>
      <translation>Valvola chiusa</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Valve, pipe or zone</source>
      <translation>Valvola, condotta o zona</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Valve opened</source>
      <translation>Valvola aperta</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Setting changed</source>
      <translation>Taratura modificata</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Valve, pump or zone</source>
      <translation>Valvola, pompa o zona</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>New setting</source>
      <translation>Nuova taratura</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Logger replaced</source>
      <translation>Logger sostituito</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Logger moved</source>
      <translation>Logger spostato</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>To node</source>
      <translation>Al nodo</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Planned draw</source>
      <translation>Prelievo programmato</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Node, pipe or zone</source>
      <translation>Nodo, condotta o zona</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Flow and duration</source>
      <translation>Portata e durata</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Add to the work log</source>
      <translation>Aggiungi al registro interventi</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>On the clock of the exports. 00:00 stands for any time on that day.</source>
      <translation>Secondo l'orologio delle esportazioni. 00:00 indica un'ora qualsiasi di quel giorno.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Separate several with semicolons.</source>
      <translation>Separarne più di uno con punti e virgola.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Pick on the map</source>
      <translation>Scegli sulla mappa</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Action</source>
      <translation>Intervento</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>Time</source>
      <translation>Data e ora</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Cause</source>
      <translation>Causa</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Work order</source>
      <translation>Ordine di lavoro</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>For example {value}</source>
      <translation>Ad esempio {value}</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Leak desk</source>
      <translation>Pannello perdite</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Find leaks…</source>
      <translation>Trova perdite…</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Open results…</source>
      <translation>Apri risultati…</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Try the demo town</source>
      <translation>Prova la città di esempio</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Install missing libraries</source>
      <translation>Installa le librerie mancanti</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Open a study or a results folder</source>
      <translation>Apri uno studio o una cartella di risultati</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Installing libraries</source>
      <translation>Installazione delle librerie</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>The demo town's next export is waiting. Press Update when you have looked round.</source>
      <translation>La prossima esportazione della città demo è pronta. Dopo aver dato un'occhiata, premere Aggiorna.</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>It needs Python libraries that this QGIS lacks: {names}.</source>
      <translation>Richiede librerie Python che mancano in questo QGIS: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Install them</source>
      <translation>Installa</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Ready to find leaks.</source>
      <translation>Pronto per la ricerca perdite.</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>The libraries are installed.</source>
      <translation>Le librerie sono installate.</translation>
    </message>
    <message>
      <location filename="../plugin/results/fields.py" />
      <source>Field of event {event}</source>
      <translation>Campo dell'evento {event}</translation>
    </message>
    <message>
      <location filename="../plugin/results/fields.py" />
      <source>No pressure was read at {time}, so there is no field.</source>
      <translation>Il {time} non è stata letta alcuna pressione, quindi non c'è un campo.</translation>
    </message>
    <message>
      <location filename="../plugin/results/fields.py" />
      <source>Field at {time}</source>
      <translation>Campo del {time}</translation>
    </message>
    <message>
      <location filename="../plugin/results/marks.py" />
      <source>This project's marks come from a newer SICAMS. Update the plugin to use them.</source>
      <translation>I contrassegni di questo progetto provengono da un SICAMS più recente. Aggiornare il plugin per usarli.</translation>
    </message>
    <message>
      <location filename="../plugin/results/marks.py" />
      <source>This project's SICAMS marks are damaged. Open an earlier copy of it.</source>
      <translation>I contrassegni SICAMS di questo progetto sono danneggiati. Aprirne una copia precedente.</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>Not marked</source>
      <translation>Non segnato</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>Sent out</source>
      <translation>Squadra inviata</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>Confirmed</source>
      <translation>Confermato</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>Repaired on {date}, but it still flows.</source>
      <translation>Riparata il {date}, ma perde ancora.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>Animate anomaly field</source>
      <translation>Anima il campo di anomalia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>Maps the anomaly field at many time steps, as one layer that plays in the Temporal Controller.</source>
      <translation>Mappa il campo di anomalia in molti istanti, come un unico layer riproducibile nel Controllo temporale.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>Open View &gt; Panels &gt; Temporal Controller, turn on animation, and set its step to the length of a frame, which the log gives. Without dates it covers all the readings.</source>
      <translation>Aprire Visualizza &gt; Pannelli &gt; Controllo temporale, attivare l'animazione e impostare il passo sulla durata di un fotogramma, indicata nel log. Senza date copre tutte le letture.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Readings from</source>
      <translation>Letture dal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Readings until</source>
      <translation>Letture fino al</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>Hours in a frame (0: chosen from the period)</source>
      <translation>Ore per fotogramma (0: in base al periodo)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>{count} frames of {hours} h from {start}.</source>
      <translation>{count} fotogrammi di {hours} h dal {start}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>The hottest is at {sensor}, from {start}.</source>
      <translation>Il punto più critico è {sensor}, dal {start}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Audit the model</source>
      <translation>Verifica il modello</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Finds the mistakes in the model and the sensor table, from a few days of readings.</source>
      <translation>Trova gli errori del modello e della tabella dei sensori, da pochi giorni di letture.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>It names swapped and misplaced loggers, wrong levels, clocks, units and signs, valves and sources that differ, mains that are shut or open, and demand or roughness out of scale. Each has its evidence, its place and its cure.</source>
      <translation>Indica logger scambiati o fuori posto, quote, orologi, unità e segni errati, valvole e fonti diverse dal modello, condotte chiuse o aperte, e domanda o scabrezza fuori scala, ciascuno con evidenza, luogo e rimedio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>It needs no training, and uses the first two weeks of the period. The mended model and sensor table are proposals: your own files are not changed.</source>
      <translation>Non richiede addestramento e usa le prime due settimane del periodo. Modello e tabella dei sensori corretti sono proposte: i file originali non cambiano.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Use the readings from</source>
      <translation>Usa le letture da</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Use the readings until</source>
      <translation>Usa le letture fino a</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Folder for the findings</source>
      <translation>Cartella per gli esiti</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Audit report</source>
      <translation>Rapporto della verifica</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Mended model</source>
      <translation>Modello corretto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Mended sensor table</source>
      <translation>Tabella dei sensori corretta</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Errors: {errors}. Notes: {notes}.</source>
      <translation>Errori: {errors}. Note: {notes}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Build network from layers</source>
      <translation>Costruisci la rete da layer</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Makes an EPANET file from a layer of mains and a layer of sources, for Find leaks or Train.</source>
      <translation>Crea un file EPANET da un layer di condotte e uno di alimentazioni, per «Trova perdite» o «Addestra».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Usual field names are recognised, and the log says which were taken. Pipes join where one ends on or near another, and never where they only cross. Training learns what is missing: the demand, the loggers' levels and the meters' directions.</source>
      <translation>I nomi di campo usuali sono riconosciuti, e il log indica quali sono stati usati. Le condotte si uniscono dove una termina su o presso un'altra, mai dove si incrociano soltanto. L'addestramento apprende ciò che manca: domanda, quote dei logger e verso dei misuratori.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The layer of mends shows each snap, split, guess, island and near miss.</source>
      <translation>Il layer delle correzioni mostra ogni aggancio, divisione, ipotesi, isola e collegamento mancato.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Pipes</source>
      <translation>Condotte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>With id and diameter, and perhaps street, length, material, year, roughness, status.</source>
      <translation>Con id e diameter, ed eventualmente street, length, material, year, roughness, status.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Sources</source>
      <translation>Alimentazioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The fields id and head.</source>
      <translation>I campi id e head.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Valves</source>
      <translation>Valvole</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The field status, and for a pressure-reducing valve kind (PRV) and setting.</source>
      <translation>Il campo status e, per una riduttrice di pressione, kind (PRV) e setting.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Tanks</source>
      <translation>Serbatoi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The fields elevation, of the floor, and diameter.</source>
      <translation>I campi elevation (del fondo) e diameter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Pumps</source>
      <translation>Pompe</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Perhaps with head and flow.</source>
      <translation>Eventualmente con head e flow.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Elevation raster</source>
      <translation>Raster delle quote</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Elevation points</source>
      <translation>Punti quotati</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The field elevation, or else Z.</source>
      <translation>Il campo elevation, altrimenti Z.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Customers</source>
      <translation>Utenze</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Without them, demand goes by length of main.</source>
      <translation>Senza, la domanda è ripartita per lunghezza di condotta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Flow meters</source>
      <translation>Misuratori di portata</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Each becomes a link that a sensor can name.</source>
      <translation>Ciascuno diventa un tratto che un sensore può indicare.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Also that of layers with none. Leave it empty for that of the pipes.</source>
      <translation>Vale anche per i layer che non ne hanno. Lasciare vuoto per quello delle condotte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Join ends within (m)</source>
      <translation>Unisci le estremità entro (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Leave out pipes thinner than (mm)</source>
      <translation>Escludi le condotte sotto (mm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Unit of diameters</source>
      <translation>Unità dei diametri</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Unit of heads and elevations</source>
      <translation>Unità di carichi e quote</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Meanings of the layers' own codes</source>
      <translation>Significato dei codici propri dei layer</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>For statuses, kinds of valve and materials: state:0=abandoned, Z=closed, 12=prv</source>
      <translation>Per stati, tipi di valvola e materiali: state:0=abandoned, Z=closed, 12=prv</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Encoding of text tables, if not Unicode</source>
      <translation>Codifica delle tabelle di testo, se non Unicode</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>EPANET network</source>
      <translation>Rete EPANET</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>EPANET files (*.inp)</source>
      <translation>File EPANET (*.inp)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Give either an elevation raster or elevation points.</source>
      <translation>Indicare un raster delle quote oppure punti quotati.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The network is built. Mends: {mends}. Pipes left out: {left_out}.</source>
      <translation>La rete è costruita. Correzioni: {mends}. Condotte escluse: {left_out}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Check data</source>
      <translation>Controlla dati</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Says for each sensor what was read from the exports, how, and what was set aside and why.</source>
      <translation>Indica per ogni sensore cosa è stato letto dalle esportazioni, come, e cosa è stato scartato e perché.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>It reads them just as Train and Detect do. The page in the Results Viewer has the findings and a picture of each sensor's coverage over time. Where an export is ambiguous, the message names the setting under Advanced that settles it.</source>
      <translation>Le legge proprio come «Addestra» e «Rileva». La pagina nel Visualizzatore risultati riporta gli esiti e la copertura di ogni sensore nel tempo. Se un'esportazione è ambigua, il messaggio indica il parametro avanzato che la chiarisce.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Findings by sensor</source>
      <translation>Esiti per sensore</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Coverage over time</source>
      <translation>Copertura nel tempo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Where are we blind?</source>
      <translation>Dove siamo ciechi?</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Maps the smallest leak the sensors would detect on each pipe, and proposes new sensor sites.</source>
      <translation>Mappa la più piccola perdita rilevabile su ogni condotta e propone nuovi punti di misura.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>It needs no readings: the network's hydraulics give each sensor's response to a leak on each pipe. The field located_m says how closely a leak would be placed, and the fields that start with new_ say what the proposed sensors would change.</source>
      <translation>Non servono letture: l'idraulica della rete dà la risposta di ogni sensore a una perdita su ogni condotta. Il campo located_m indica la precisione della localizzazione, e i campi che iniziano con new_ l'effetto dei sensori proposti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Sensor sites to propose</source>
      <translation>Punti di misura da proporre</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Leak to place (m³/h; 0 for 3 % of its zone's demand)</source>
      <translation>Perdita da localizzare (m³/h; 0 per il 3 % della domanda della zona)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Unexplained share of a day's demand</source>
      <translation>Quota non spiegata della domanda giornaliera</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Error of a daily mean pressure (m)</source>
      <translation>Errore della pressione media giornaliera (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>The default is that of real loggers. Give 0.002 for ones that do not drift.</source>
      <translation>Il valore predefinito è quello dei logger reali. Indicare 0,002 per logger senza deriva.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Crew sheets</source>
      <translation>Schede squadra</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Prints one A4 page an event: the map, the pipes in walking order, and room for findings.</source>
      <translation>Stampa una pagina A4 per evento: la mappa, le condotte in ordine di percorso e lo spazio per gli esiti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Give it the events, search pipes and pipes of Find leaks. Whatever else the project shows, such as streets or an aerial photo, becomes the map's background.</source>
      <translation>Indicare eventi, condotte da ispezionare e condotte di «Trova perdite». Il resto del progetto, come strade o ortofoto, diventa lo sfondo della mappa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>If the network has a CRS it can also write GPX and KML for a phone, and a folder that QField opens, in which the crew marks its finds.</source>
      <translation>Se la rete ha un SR può scrivere anche GPX e KML per un telefono, e una cartella per QField in cui la squadra segna i ritrovamenti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>To change the page, tick 'Add the layout to the project' under Advanced, edit it in the Layout Manager, and choose it as the layout next time.</source>
      <translation>Per modificare la pagina, spuntare «Aggiungi il layout al progetto» nei parametri avanzati, modificarlo nel Gestore dei layout e sceglierlo come layout la volta successiva.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Search pipes</source>
      <translation>Condotte da ispezionare</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Pipes of the network</source>
      <translation>Condotte della rete</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Only these events, such as 3, 7</source>
      <translation>Solo questi eventi, ad es. 3, 7</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Only events that have not ended</source>
      <translation>Solo eventi non conclusi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>The analyst's notes</source>
      <translation>Note dell'analista</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>A table with the fields event and note. Without it, a study's own notes are printed.</source>
      <translation>Una tabella con i campi event e note. Senza, si stampano le note dello studio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Draw the project's other layers behind the pipes</source>
      <translation>Disegna gli altri layer del progetto dietro le condotte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Layout in the project</source>
      <translation>Layout nel progetto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Layout template</source>
      <translation>Modello di layout</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Layout templates (*.qpt)</source>
      <translation>Modelli di layout (*.qpt)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Add the layout to the project</source>
      <translation>Aggiungi il layout al progetto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>PDF files (*.pdf)</source>
      <translation>File PDF (*.pdf)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>GPX for a phone</source>
      <translation>GPX per il telefono</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>GPX files (*.gpx)</source>
      <translation>File GPX (*.gpx)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>KML for a phone</source>
      <translation>KML per il telefono</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>KML files (*.kml)</source>
      <translation>File KML (*.kml)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>GeoPackage for QField</source>
      <translation>GeoPackage per QField</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>GeoPackages (*.gpkg)</source>
      <translation>GeoPackage (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Folder for QField</source>
      <translation>Cartella per QField</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Event {event} has no sheet: it has no position. The layer in results.gpkg has.</source>
      <translation>L'evento {event} non ha una scheda: manca la posizione. Il layer in results.gpkg la contiene.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Event {event} has no sheet: it may be anywhere in its zone.</source>
      <translation>L'evento {event} non ha una scheda: può trovarsi ovunque nella sua zona.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>There is no event to search, and the one page says so.</source>
      <translation>Non ci sono eventi da ispezionare, e l'unica pagina lo dice.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Sheets: {count}. Pipe to walk: {length} m.</source>
      <translation>Schede: {count}. Condotte da percorrere: {length} m.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>EVENT_IDS cannot be '{value}'. Give numbers such as 3, 7.</source>
      <translation>EVENT_IDS non può essere '{value}'. Indicare numeri come 3, 7.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>The project has no print layout '{name}'. Choose another, or none.</source>
      <translation>Il progetto non ha il layout di stampa '{name}'. Sceglierne un altro, o nessuno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Not written: {outputs}. A phone needs a CRS; give the network's to Find leaks or Train.</source>
      <translation>Non scritti: {outputs}. Un telefono richiede un SR; indicare quello della rete in «Trova perdite» o «Addestra».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>Detect</source>
      <translation>Rileva</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>Compares readings with a trained model, and lists each leak or fault: when, where and how much.</source>
      <translation>Confronta le letture con un modello addestrato ed elenca ogni perdita o guasto: quando, dove e quanto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>The search pipes are ranked in the order a crew should walk them. The series holds each zone's T², which the SICAMS panel plots together with the evidence for each event. Zones whose inflow is measured also get their night flow, leakage and rank.</source>
      <translation>Le condotte da ispezionare sono nell'ordine in cui la squadra dovrebbe percorrerle. Le serie contengono il T² di ogni zona, che il pannello SICAMS mostra con le evidenze di ogni evento. Le zone con portata in ingresso misurata hanno anche portata notturna, perdite e graduatoria.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>For a daily run, name a state file under Advanced. Each run then takes only the readings that are new, and lists the same events as one long run.</source>
      <translation>Per l'uso quotidiano indicare un file di stato nei parametri avanzati. Ogni elaborazione prende allora solo le letture nuove ed elenca gli stessi eventi di un'unica lunga elaborazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>State file, read if it exists and then written</source>
      <translation>File di stato, letto se esiste e poi scritto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>SICAMS states (*.state)</source>
      <translation>Stati SICAMS (*.state)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>HTML files (*.html)</source>
      <translation>File HTML (*.html)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>Work log</source>
      <translation>Registro interventi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>Leaks: {}</source>
      <translation>Perdite: {}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Evaluate against known leaks</source>
      <translation>Valuta su perdite note</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Compares events with known leaks or repairs: found, missed, false, how late and how far off.</source>
      <translation>Confronta gli eventi con perdite o riparazioni note: trovate, mancate, false, con che ritardo e a che distanza.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>The table of known leaks needs a pipe or a position, and a start or a repair date. A report is true if a leak was running within the radius, measured along the pipes. The score is that of the BattLeDIM competition: the water a timely repair would have saved, less the crews' cost.</source>
      <translation>La tabella delle perdite note richiede una condotta o una posizione, e una data di inizio o di riparazione. Una segnalazione è vera se c'era una perdita entro il raggio, misurato lungo le condotte. Il punteggio è quello della gara BattLeDIM: l'acqua risparmiata con una riparazione tempestiva, meno il costo delle squadre.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Known leaks or repairs</source>
      <translation>Perdite o riparazioni note</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Score from</source>
      <translation>Valuta dal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Score until</source>
      <translation>Valuta fino al</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>The leaks' flows over time, a column a pipe (m³/h)</source>
      <translation>Portate delle perdite nel tempo, una colonna per condotta (m³/h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Radius along the pipes (m)</source>
      <translation>Raggio lungo le condotte (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Price of a m³ of water</source>
      <translation>Prezzo di un m³ d'acqua</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Cost of a false report</source>
      <translation>Costo di una falsa segnalazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Days a leak ran, if only its repair is known</source>
      <translation>Giorni di durata, se è nota solo la riparazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>CRS of the x and y in a table of leaks</source>
      <translation>SR di x e y in una tabella delle perdite</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Leaks found</source>
      <translation>Perdite trovate</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>False reports</source>
      <translation>False segnalazioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Score</source>
      <translation>Punteggio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Find leaks</source>
      <translation>Trova perdite</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Goes from SCADA exports to a list and a map of leaks; with an EPANET file, to the pipes.</source>
      <translation>Ricava dalle esportazioni SCADA un elenco e una mappa delle perdite; con un file EPANET, fino alle condotte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>With no network, each column whose heading states a unit of flow is a zone's inflow. You get each zone's leaks, night flow and leakage, and with zone polygons a map of them.</source>
      <translation>Senza rete, ogni colonna con un'unità di portata nell'intestazione è la portata in ingresso di una zona. Si ottengono perdite, portata notturna e volumi persi di ogni zona e, con i poligoni delle zone, una mappa.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>It learns normal readings from a training period, then looks through all the exports. Choose a week or more with no known leak; without an end it takes the first week, or with no network the first four.</source>
      <translation>Apprende le letture normali da un periodo di addestramento, poi esamina tutte le esportazioni. Scegliere almeno una settimana senza perdite note; senza fine prende la prima settimana o, senza rete, le prime quattro.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Without a sensor table, the exports' columns are matched to the network's ids. Give the network's CRS to see the results over a background map.</source>
      <translation>Senza tabella dei sensori, le colonne delle esportazioni sono associate agli id della rete. Indicare il SR della rete per vedere i risultati su una mappa di sfondo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>The folder becomes a study, with the events, the map layers, a report and the trained model. 'Update a study' adds the next exports to it. In a folder that holds a study already, this does the same and trains nothing, unless you tick 'Replace'.</source>
      <translation>La cartella diventa uno studio, con gli eventi, i layer, un rapporto e il modello addestrato. 'Aggiorna uno studio' vi aggiunge le esportazioni successive. In una cartella che contiene già uno studio, questo algoritmo fa lo stesso senza addestrare, a meno di spuntare 'Sostituisci'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Add the map to the project</source>
      <translation>Aggiungi la mappa al progetto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Replace the study that is in the folder</source>
      <translation>Sostituisci lo studio presente nella cartella</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Its readings and results are lost. Its notes and work log are set aside.</source>
      <translation>Le sue letture e i risultati vanno persi. Le note e il registro interventi sono messi da parte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Study folder</source>
      <translation>Cartella dello studio</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Trained model</source>
      <translation>Modello addestrato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>The study is in a temporary folder, which goes when QGIS closes.</source>
      <translation>Lo studio è in una cartella temporanea, che scompare alla chiusura di QGIS.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/import_network.py" />
      <source>Import network</source>
      <translation>Importa rete</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/import_network.py" />
      <source>Turns an EPANET file into layers of nodes, pipes and sensors, coloured by zone.</source>
      <translation>Converte un file EPANET in layer di nodi, condotte e sensori, colorati per zona.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/import_network.py" />
      <source>Any EPANET units will do; the layers are in metres and m³/h. A node with no coordinates is placed from its neighbours and marked. The sensor layer is empty without a sensor table.</source>
      <translation>Va bene qualsiasi unità EPANET; i layer sono in metri e m³/h. Un nodo senza coordinate è collocato in base ai vicini e contrassegnato. Senza tabella dei sensori il loro layer è vuoto.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/import_network.py" />
      <source>{name}: {nodes} nodes, {links} links and {sensors} sensors in {zones} zones.</source>
      <translation>{name}: {nodes} nodi, {links} tratti e {sensors} sensori in {zones} zone.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Interpolate anomaly field</source>
      <translation>Interpola il campo di anomalia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Maps where pressure was lost at a time or over a window, with circles on the hot spots.</source>
      <translation>Mappa dove si è persa pressione in un istante o in un intervallo, con cerchi sui punti critici.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Each sensor's value is spread along the pipes by Laplacian interpolation, so the field always peaks at a sensor: the leak is usually within its circle. Each next circle leaves out the sensors inside the earlier ones.</source>
      <translation>Il valore di ogni sensore è distribuito lungo le condotte con interpolazione laplaciana, quindi il massimo è sempre su un sensore: di solito la perdita è nel suo cerchio. Ogni cerchio successivo esclude i sensori interni ai precedenti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Without a start, the window is the 24 hours up to the end, or up to the last reading.</source>
      <translation>Senza inizio, l'intervallo copre le 24 ore fino alla fine o all'ultima lettura.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Window from</source>
      <translation>Intervallo dal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Window until</source>
      <translation>Intervallo fino al</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Radius of the circles (m)</source>
      <translation>Raggio dei cerchi (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Circles</source>
      <translation>Cerchi</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Raster cell (m; 0 fits the network)</source>
      <translation>Cella del raster (m; 0 la adatta alla rete)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Anomaly raster</source>
      <translation>Raster di anomalia</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Anomaly field from {start}</source>
      <translation>Campo di anomalia dal {start}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Suggest training periods</source>
      <translation>Suggerisci periodi di addestramento</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Lists each zone's quietest periods, for when no time is known to be free of leaks.</source>
      <translation>Elenca i periodi più tranquilli di ogni zona, se non si conosce un periodo senza perdite.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Paste the field 'period' into Train's further periods. The choice is made with hindsight.</source>
      <translation>Incollare il campo 'period' negli ulteriori periodi di «Addestra». La scelta è fatta a posteriori.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Days in a period</source>
      <translation>Giorni per periodo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Periods for each zone</source>
      <translation>Periodi per zona</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>{zone} was quietest from {start} to {end}.</source>
      <translation>{zone}: periodo più tranquillo da {start} a {end}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Report on a period</source>
      <translation>Rapporto su un periodo</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Tells what a study's zones lost in a period, what that cost, and what the repairs saved.</source>
      <translation>Indica quanto hanno perso le zone di uno studio in un periodo, quanto è costato e quanto hanno fatto risparmiare le riparazioni.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>A billing table gives the whole water balance; its periods need not match the report's. Without one, the losses come from night flow.</source>
      <translation>Una tabella di fatturazione dà l'intero bilancio idrico; i suoi periodi possono differire da quello del rapporto. Senza di essa, le perdite derivano dalla portata notturna.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>The zones' facts, prices and shares stay with the study. Leave them empty to keep them.</source>
      <translation>Dati delle zone, prezzi e quote restano nello studio. Lasciarli vuoti per mantenerli.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>First day</source>
      <translation>Primo giorno</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Last day</source>
      <translation>Ultimo giorno</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Billing table (zone, start, end, billed_m3, unbilled_m3)</source>
      <translation>Tabella di fatturazione (zone, start, end, billed_m3, unbilled_m3)</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Zones: polygons or a table</source>
      <translation>Zone: poligoni o tabella</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>The field zone and any of connections, population, mains_km, private_pipe_km, pressure_m, night_pressure_m, pressure_logger, night_use_m3h and price_per_m3.</source>
      <translation>Il campo zone e, a scelta, connections, population, mains_km, private_pipe_km, pressure_m, night_pressure_m, pressure_logger, night_use_m3h e price_per_m3.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Price of a m³ that leaks</source>
      <translation>Prezzo di un m³ perso</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Currency</source>
      <translation>Valuta</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>What customers' meters miss (% of the billed volume)</source>
      <translation>Sottomisurazione dei contatori d'utenza (% del volume fatturato)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Unauthorised use (% of the billed volume)</source>
      <translation>Consumo non autorizzato (% del volume fatturato)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Price of a m³ of apparent losses</source>
      <translation>Prezzo di un m³ di perdite apparenti</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Largest error of a zone's meter (%)</source>
      <translation>Errore massimo di un misuratore di zona (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Days that a repaired leak would have run on</source>
      <translation>Giorni per cui una perdita riparata sarebbe continuata</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Cost of a logger for a year, or of moving one</source>
      <translation>Costo di un logger per un anno, o del suo spostamento</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Cost of searching a km of pipe</source>
      <translation>Costo della ricerca su un km di condotta</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Folder for the report</source>
      <translation>Cartella del rapporto</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Water balance by zone</source>
      <translation>Bilancio idrico per zona</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Where a logger could go, such as hydrants</source>
      <translation>Siti possibili per un logger, come gli idranti</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Points, or a table with the field node. Without it, any junction will do.</source>
      <translation>Punti, o una tabella con il campo node. Se manca, va bene qualsiasi nodo.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>At first {value}.</source>
      <translation>Inizialmente {value}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Simulate a scenario</source>
      <translation>Simula uno scenario</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Makes SCADA exports for any network with EPANET, with leaks and faults whose truth is known.</source>
      <translation>Genera con EPANET esportazioni SCADA per qualsiasi rete, con perdite e guasti noti.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Ask for random events, or plant your own from a table of kind, element, start, peak, end and size. Without a sensor table, sensors are placed. The same seed gives the same files.</source>
      <translation>Chiedere eventi casuali o inserire i propri con una tabella di kind, element, start, peak, end e size. Senza tabella, i sensori vengono collocati. Lo stesso seme dà gli stessi file.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Run Find leaks on the readings, then Evaluate on the truth, to learn what your sensors find.</source>
      <translation>Eseguire «Trova perdite» sulle letture, poi la valutazione sugli eventi simulati, per sapere cosa trovano i propri sensori.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Events to plant</source>
      <translation>Eventi da inserire</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>First day (2024-01-01 if empty)</source>
      <translation>Primo giorno (2024-01-01 se vuoto)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Days</source>
      <translation>Giorni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Minutes between readings</source>
      <translation>Minuti tra le letture</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Random leaks</source>
      <translation>Perdite casuali</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Seed</source>
      <translation>Seme</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Hardships (field for a realistic network; none if empty)</source>
      <translation>Disturbi (field per una rete realistica; nessuno se vuoto)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>field gives drifting loggers, moving valves, real consumers, background leakage and a rough model. Or name groups ({groups}) and settings, as in: loggers droop_m=2</source>
      <translation>field dà logger con deriva, valvole instabili, utenze reali, perdite di sottofondo e un modello approssimato. Oppure indicare gruppi ({groups}) e impostazioni, come: loggers droop_m=2</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Random withdrawals</source>
      <translation>Prelievi casuali</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Random sensor faults</source>
      <translation>Guasti casuali dei sensori</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Random closed pipes, pump and valve changes</source>
      <translation>Chiusure di condotte e modifiche casuali a pompe e valvole</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Days before the first random event</source>
      <translation>Giorni prima del primo evento casuale</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Smallest random leak, as a share of its zone's demand</source>
      <translation>Perdita casuale minima, come quota della domanda della zona</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Largest random leak, as a share of its zone's demand</source>
      <translation>Perdita casuale massima, come quota della domanda della zona</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Holidays, as dates (about eight random days a year if empty)</source>
      <translation>Festivi, come date (circa otto giorni casuali l'anno se vuoto)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Nodes for each placed sensor</source>
      <translation>Nodi per ogni sensore collocato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Scenario folder</source>
      <translation>Cartella dello scenario</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Simulated exports</source>
      <translation>Esportazioni simulate</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Sensor table</source>
      <translation>Tabella dei sensori</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Planted events: {count}. Water lost: {volume} m³.</source>
      <translation>Eventi simulati: {count}. Acqua persa: {volume} m³.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Train</source>
      <translation>Addestra</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Learns what each zone's readings look like when nothing is leaking, and saves that as a model.</source>
      <translation>Apprende come sono le letture di ogni zona in assenza di perdite e le salva come modello.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Choose a week or more with no known leak; without dates it trains on all the readings. The log says how far the baseline can be trusted. The model holds the network and the sensors, so it is all that Detect needs.</source>
      <translation>Scegliere almeno una settimana senza perdite note; senza date usa tutte le letture. Il log indica quanto è affidabile il riferimento. Il modello contiene rete e sensori, quindi basta per «Rileva».</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Without a sensor table, the exports' columns are matched to the network's ids. With no network either, each column in a unit of flow is a zone's inflow.</source>
      <translation>Senza tabella dei sensori, le colonne delle esportazioni sono associate agli id della rete. Se manca anche la rete, ogni colonna in un'unità di portata è l'ingresso di una zona.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Under Advanced: several periods, the quietest days, cleaning for a period that may hold leaks, known leaks to fit the water loss on, and simulated weeks where there is no history.</source>
      <translation>Nei parametri avanzati: più periodi, i giorni più tranquilli, la pulizia di un periodo con possibili perdite, perdite note su cui calibrare l'acqua persa e settimane simulate se manca lo storico.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Further periods, as START/END or START/END@ZONE</source>
      <translation>Ulteriori periodi, come START/END o START/END@ZONE</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Separated by semicolons, such as 2024-01-01/2024-01-07; 2024-06-01/2024-06-14@North</source>
      <translation>Separati da punto e virgola, ad es. 2024-01-01/2024-01-07; 2024-06-01/2024-06-14@Nord</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>With no end, only the first days (0: all)</source>
      <translation>Senza fine, solo i primi giorni (0: tutti)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Only each zone's quietest days in a row (0: all)</source>
      <translation>Solo i giorni consecutivi più tranquilli di ogni zona (0: tutti)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Water loss: known leaks (pipe, start, end, flow_m3h)</source>
      <translation>Acqua persa: perdite note (pipe, start, end, flow_m3h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Water loss: their flows over time, a column a pipe</source>
      <translation>Acqua persa: le loro portate nel tempo, una colonna per condotta</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>No history: weeks to simulate in place of exports</source>
      <translation>Senza storico: settimane da simulare al posto delle esportazioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>No history: minutes between readings</source>
      <translation>Senza storico: minuti tra le letture</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>No history: seed</source>
      <translation>Senza storico: seme</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>SICAMS models (*.sicams)</source>
      <translation>Modelli SICAMS (*.sicams)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Sensors in the model: {sensors}. Zones: {zones}.</source>
      <translation>Sensori nel modello: {sensors}. Zone: {zones}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Update a study</source>
      <translation>Aggiorna uno studio</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Takes new exports into the study that Find leaks started, and says what changed.</source>
      <translation>Acquisisce nuove esportazioni nello studio iniziato da 'Trova perdite' e dice che cosa è cambiato.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>With no exports chosen, it reads what is new in the study's export folder. Exports may overlap, come twice or come late. The results always cover the whole history.</source>
      <translation>Senza esportazioni scelte, legge le novità nella cartella delle esportazioni dello studio. Le esportazioni possono sovrapporsi, ripetersi o arrivare in ritardo. I risultati coprono sempre l'intero storico.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Give it a layer from a database once, and each later update reads that table's new rows.</source>
      <translation>Indicare una volta un layer di un database, e ogni aggiornamento successivo legge le nuove righe di quella tabella.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Give it a new sensor table or network, and it trains itself for them. Open leaks go on, and the events, notes and series so far are kept. A model starts a study in an empty folder.</source>
      <translation>Con una nuova tabella dei sensori o una nuova rete, lo studio si addestra da sé. Le perdite aperte proseguono; eventi, note e serie restano. Un modello avvia uno studio in una cartella vuota.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>A file with odd dates or units is held aside. Any file can be forgotten again.</source>
      <translation>Un file con date o unità sospette viene messo da parte. Ogni file si può ritirare.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Work log to add (time, action, element, value, note)</source>
      <translation>Registro interventi da aggiungere (time, action, element, value, note)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>New trained model</source>
      <translation>Nuovo modello addestrato</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Judge the whole history again</source>
      <translation>Rivaluta l'intero storico</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>After a better training of the same sensors. Notes stay with their events.</source>
      <translation>Dopo un addestramento migliore degli stessi sensori. Le note restano con i loro eventi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>EPANET files (*.inp *.INP)</source>
      <translation>File EPANET (*.inp *.INP)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>These hold from</source>
      <translation>Valgono dal</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>If empty, from the first new reading.</source>
      <translation>Se vuoto, dalla prima nuova lettura.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Files to forget, one on each line</source>
      <translation>File da ritirare, uno per riga</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Files held aside to accept, one on each line</source>
      <translation>File messi da parte da accettare, uno per riga</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>The new leaks' numbers, or 'none'</source>
      <translation>I numeri delle nuove perdite, o 'none'</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>What changed, in one line</source>
      <translation>Che cosa è cambiato, in una riga</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>What changed, as JSON</source>
      <translation>Che cosa è cambiato, in JSON</translation>
    </message>
    <message>
      <location filename="../processing_provider/result_layers.py" />
      <source>Leaks: {name}</source>
      <translation>Perdite: {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Step by step</source>
      <translation>Passo per passo</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Test and plan</source>
      <translation>Prova e pianifica</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>water,leak,burst,EPANET,SCADA,network,pipe,sensor</source>
      <translation>acqua,perdita,rottura,acquedotto,EPANET,SCADA,rete,condotta,sensore</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Annullato. Non è stato scritto nulla.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>Photo</source>
      <translation>Foto</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>Find</source>
      <translation>Ritrovamento</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>To search</source>
      <translation>Da ispezionare</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Done</source>
      <translation>Fatto</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/phone_project.py" />
      <source>The folder held a crew's findings. They are kept in {path}.</source>
      <translation>La cartella conteneva gli esiti di una squadra. Sono conservati in {path}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheet_layers.py" />
      <source>No event to search</source>
      <translation>Nessun evento da ispezionare</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Event {event}, no. {rank}: {pipe}</source>
      <translation>Evento {event}, n. {rank}: {pipe}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>{length} m long</source>
      <translation>lunga {length} m</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>diameter {diameter} mm</source>
      <translation>diametro {diameter} mm</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>chance {percent}</source>
      <translation>probabilità {percent}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>To walk</source>
      <translation>Da percorrere</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>likely {low} to {high}</source>
      <translation>probabile da {low} a {high}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>reported {time}</source>
      <translation>segnalato {time}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>1 pipe</source>
      <translation>1 condotta</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>{count} pipes</source>
      <translation>{count} condotte</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>{count} pipes, {listed} listed</source>
      <translation>{count} condotte, {listed} elencate</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Ended {time}</source>
      <translation>Concluso {time}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Printed {time}</source>
      <translation>Stampato {time}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Analyst's note: {note}</source>
      <translation>Nota dell'analista: {note}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Check sensor {sensor}. There is no leak to search for.</source>
      <translation>Controllare il sensore {sensor}. Non c'è alcuna perdita da cercare.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>No pipe stands out. Search outwards from the cross.</source>
      <translation>Nessuna condotta spicca. Cercare dalla croce verso l'esterno.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Search: {streets}.</source>
      <translation>Ispezionare: {streets}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>The likeliest {count} are listed; the rest are drawn thinner.</source>
      <translation>Le {count} più probabili sono elencate; le altre sono più sottili.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>the model's own coordinates</source>
      <translation>coordinate del modello</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>custom CRS</source>
      <translation>SR personalizzato</translation>
    </message>
    <message>
      <location filename="../processing_provider/database_layers.py" />
      <source>A study follows one table or query. These several are read only this once.</source>
      <translation>Uno studio segue una sola tabella o query. Queste vengono lette solo questa volta.</translation>
    </message>
    <message>
      <location filename="../processing_provider/database_layers.py" />
      <source>This QGIS cannot connect to {name}.</source>
      <translation>Questo QGIS non può connettersi a {name}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>Events: {count}. Open leaks: {leaks}.</source>
      <translation>Eventi: {count}. Perdite aperte: {leaks}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>They lose {flow}.</source>
      <translation>Perdono {flow}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>Event {event}, open since {time}: {facts}.</source>
      <translation>Evento {event}, aperto dal {time}: {facts}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>Sensors: {count}. Warnings: {warnings}.</source>
      <translation>Sensori: {count}. Avvisi: {warnings}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>Read for under {percent} % of the time: {sensors}.</source>
      <translation>Letti per meno del {percent} % del tempo: {sensors}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Parameters</source>
      <translation>Parametri</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Advanced parameters</source>
      <translation>Parametri avanzati</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>The manual (in English)</source>
      <translation>Il manuale (in inglese)</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>translator-credits</source>
      <translation>Tradotto da un modello linguistico e non rivisto da un madrelingua (model-translated).</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Outputs</source>
      <translation>Risultati</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Choices: {choices}.</source>
      <translation>Scelte: {choices}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>ticked</source>
      <translation>spuntato</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>not ticked</source>
      <translation>non spuntato</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Default: {value}.</source>
      <translation>Predefinito: {value}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Required.</source>
      <translation>Obbligatorio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>{parameter} is needed.</source>
      <translation>{parameter} è obbligatorio.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>{parameter} cannot be '{value}'.</source>
      <translation>{parameter} non può essere '{value}'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Give a number from {least} to {most}.</source>
      <translation>Indicare un numero da {least} a {most}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>All files</source>
      <translation>Tutti i file</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Without it, the zones' inflows alone are watched.</source>
      <translation>Senza, si sorvegliano solo le portate in ingresso alle zone.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>EPANET network or trained model</source>
      <translation>Rete EPANET o modello addestrato</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Networks and models (*.inp *.INP *.sicams)</source>
      <translation>Reti e modelli (*.inp *.INP *.sicams)</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Sensor table or point layer</source>
      <translation>Tabella dei sensori o layer di punti</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The fields sensor, element, kind and unit. A point with no element is snapped to the network. With no network: sensor, unit, zone and sign (-1 for an outlet).</source>
      <translation>I campi sensor, element, kind e unit. Un punto senza elemento è agganciato alla rete. Senza rete: sensor, unit, zone e sign (-1 per un'uscita).</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Table of node and zone</source>
      <translation>Tabella con node e zone</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Without it the network is split at pumps, pressure valves and closed links.</source>
      <translation>Senza, la rete è divisa in corrispondenza di pompe, valvole di pressione e tratti chiusi.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The field zone and any of connections, population, mains_km, pressure_m and night_use_m3h; or node and zone. Without it a network is split at pumps, pressure valves and closed links.</source>
      <translation>Il campo zone e uno o più tra connections, population, mains_km, pressure_m e night_use_m3h; oppure node e zone. Senza, la rete è divisa in corrispondenza di pompe, valvole di pressione e tratti chiusi.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>CRS of the network's coordinates</source>
      <translation>SR delle coordinate della rete</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Leave it empty for local coordinates. Background maps and files for a phone need it.</source>
      <translation>Lasciare vuoto per coordinate locali. Serve per le mappe di sfondo e i file per il telefono.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>SCADA exports: choose files here, or tables below</source>
      <translation>Esportazioni SCADA: scegliere qui i file, o sotto le tabelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>SCADA tables in the project</source>
      <translation>Tabelle SCADA nel progetto</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>CSV, gzip or Excel files, or folders of them, wide or long.</source>
      <translation>File CSV, gzip o Excel, o cartelle che li contengono, in formato largo o lungo.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Train from</source>
      <translation>Addestra dal</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Train until</source>
      <translation>Addestra fino al</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: local time zone, such as Europe/Amsterdam</source>
      <translation>Esportazioni: fuso orario locale, ad es. Europe/Rome</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: times with no offset are in UTC</source>
      <translation>Esportazioni: gli orari senza scostamento sono in UTC</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: date order, for dates such as 01/02/2024</source>
      <translation>Esportazioni: ordine per date come 01/02/2024</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: decimal mark in numbers such as 1,234</source>
      <translation>Esportazioni: separatore decimale in numeri come 1,234</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: encoding, if neither Unicode nor cp1252</source>
      <translation>Esportazioni: codifica, se non è Unicode né cp1252</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: good quality flags, such as 0,1</source>
      <translation>Esportazioni: codici di qualità buoni, ad es. 0,1</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: hold minutes, if only changes are logged</source>
      <translation>Esportazioni: minuti di mantenimento, se si registrano solo le variazioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/provider.py" />
      <source>SICAMS leak detection</source>
      <translation>SICAMS ricerca perdite</translation>
    </message>
    <message>
      <location filename="../processing_provider/result_layers.py" />
      <source>The results in {folder} are damaged. Run the job again.</source>
      <translation>I risultati in {folder} sono danneggiati. Ripetere l'elaborazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/result_layers.py" />
      <source>{folder} has no {file}. Choose a study, or a folder written by sicams detect.</source>
      <translation>{folder} non contiene {file}. Scegliere uno studio, o una cartella scritta da sicams detect.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Method</source>
      <translation>Metodo</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>tracking follows each leak to its pipe. paper raises alarms on T² and points at a sensor.</source>
      <translation>tracking segue ogni perdita fino alla condotta. paper dà allarmi su T² e indica un sensore.</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Least probability to report</source>
      <translation>Probabilità minima per segnalare</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Higher gives fewer false reports, and later ones. What is less likely goes on the watch list.</source>
      <translation>Un valore più alto dà meno segnalazioni false, ma più tardive. Ciò che è meno probabile va nella lista di osservazione.</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Time clusters</source>
      <translation>Fasce orarie</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Covariance</source>
      <translation>Covarianza</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Whitening</source>
      <translation>Sbiancamento</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Readings to use where the period may hold leaks</source>
      <translation>Letture da usare se il periodo può contenere perdite</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Share of the readings that the cleaning keeps</source>
      <translation>Quota di letture tenuta dalla pulizia</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Find the zones from the sensors' correlation</source>
      <translation>Ricava le zone dalla correlazione dei sensori</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Zones to find that way (0: as many as show)</source>
      <translation>Zone da ricavare così (0: quante ne emergono)</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: share of normal readings above the threshold</source>
      <translation>T²: quota di letture normali oltre la soglia</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: hours in the moving average</source>
      <translation>T²: ore della media mobile</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: only these sensors, separated by commas</source>
      <translation>T²: solo questi sensori, separati da virgole</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: find further leaks and repairs during an alarm</source>
      <translation>T²: cerca altre perdite e riparazioni durante un allarme</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: penalty on those (higher finds fewer)</source>
      <translation>T²: penalità su di esse (più alta ne trova meno)</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: regression of flow</source>
      <translation>T²: regressione della portata</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Value at each sensor</source>
      <translation>Valore su ogni sensore</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>fall: how far it reads below what its zone's other sensors, tanks and pumps predict. z2: the paper's plain z². contribution: its term of T².</source>
      <translation>fall: quanto segna meno di ciò che prevedono gli altri sensori, i serbatoi e le pompe della zona. z2: il semplice z² dell'articolo. contribution: il suo termine di T².</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: each node's demand, as a share</source>
      <translation>Rumore: domanda di ogni nodo, come quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: each node's slow departure, as a share</source>
      <translation>Rumore: scostamento lento di ogni nodo, come quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: day-to-day variation of all demand, as a share</source>
      <translation>Rumore: variazione giornaliera della domanda totale, come quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: seasonal swing of demand, as a share</source>
      <translation>Rumore: escursione stagionale della domanda, come quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: pressure and level readings (m)</source>
      <translation>Rumore: letture di pressione e livello (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: flow readings, as a share</source>
      <translation>Rumore: letture di portata, come quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: readings are rounded to (m or m³/h)</source>
      <translation>Rumore: letture arrotondate a (m o m³/h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Model error: roughness, as a share</source>
      <translation>Errore del modello: scabrezza, come quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Model error: diameters, as a share</source>
      <translation>Errore del modello: diametri, come quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Model error: base demands, as a share</source>
      <translation>Errore del modello: domande di base, come quota</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>To build on it, open {file} in the Model Designer and save a copy.</source>
      <translation>Per svilupparlo, aprire {file} nel Modellatore grafico e salvarne una copia.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>Find leaks, step by step (a model)</source>
      <translation>Trova perdite, passo per passo (modello)</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>A Processing model that chains Import network, Train and Detect.</source>
      <translation>Un modello di Processing che concatena «Importa rete», «Addestra» e «Rileva».</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>Update, then print sheets (a model)</source>
      <translation>Aggiorna, poi stampa le schede (un modello)</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>A Processing model that updates a study and prints crew sheets for its new leaks.</source>
      <translation>Un modello di Processing che aggiorna uno studio e stampa le schede squadra per le nuove perdite.</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Reservoir</source>
      <translation>Alimentazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Tank</source>
      <translation>Serbatoio</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Junction</source>
      <translation>Nodo</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Placed from its neighbours</source>
      <translation>Collocato in base ai vicini</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Pressure</source>
      <translation>Pressione</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Level</source>
      <translation>Livello</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Silent</source>
      <translation>Muto</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>{sensor} is silent</source>
      <translation>{sensor} è muto</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Most likely pipe</source>
      <translation>Condotta più probabile</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Search first</source>
      <translation>Da ispezionare prima</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Search next</source>
      <translation>Da ispezionare poi</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Of an ended event</source>
      <translation>Di un evento concluso</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>With an open leak</source>
      <translation>Con una perdita aperta</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>To recover: {span} m³/d</source>
      <translation>Da recuperare: {span} m³/d</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>No week of full nights</source>
      <translation>Nessuna settimana di notti complete</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>{recoverable} of {leakage} m³/d</source>
      <translation>{recoverable} su {leakage} m³/d</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Strongest</source>
      <translation>Più forte</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Next</source>
      <translation>Successivi</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>fell</source>
      <translation>sceso</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>rose</source>
      <translation>salito</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Fell</source>
      <translation>Sceso</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Rose</source>
      <translation>Salito</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>No sensor sees it</source>
      <translation>Nessun sensore la vede</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Smallest leak seen: {span} {unit}</source>
      <translation>Perdita minima visibile: {span} {unit}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Proposed sensor</source>
      <translation>Sensore proposto</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Planted event</source>
      <translation>Evento simulato</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Planted: {kind}</source>
      <translation>Simulato: {kind}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>True report</source>
      <translation>Segnalazione vera</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Repeat</source>
      <translation>Ripetizione</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>False report</source>
      <translation>Falsa segnalazione</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>No source reaches it</source>
      <translation>Non raggiunta da alimentazioni</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Near miss, not joined</source>
      <translation>Collegamento mancato</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>On no pipe</source>
      <translation>Su nessuna condotta</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Guessed</source>
      <translation>Ipotizzato</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Crossing, not joined</source>
      <translation>Incrocio, non collegato</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Split</source>
      <translation>Divisa</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Snapped</source>
      <translation>Agganciato</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>No length</source>
      <translation>Senza lunghezza</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Drawn twice</source>
      <translation>Disegnata due volte</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Another id in EPANET</source>
      <translation>Altro id in EPANET</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Not in service</source>
      <translation>Fuori servizio</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Service pipe</source>
      <translation>Allaccio</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Sheet [% @atlas_featurenumber %] of [% @atlas_totalfeatures %]</source>
      <translation>Scheda [% @atlas_featurenumber %] di [% @atlas_totalfeatures %]</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Date</source>
      <translation>Data</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Crew</source>
      <translation>Squadra</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>FINDINGS</source>
      <translation>ESITO</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>LIKELIEST PLACE</source>
      <translation>PUNTO PIÙ PROBABILE</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>OVERVIEW</source>
      <translation>PANORAMICA</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Other pipe</source>
      <translation>Altra condotta</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>300 m round it</source>
      <translation>Raggio di 300 m</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Likeliest place</source>
      <translation>Più probabile</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Pipe to search, numbered in order</source>
      <translation>Condotta da ispezionare, in ordine</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>LENGTH TO WALK</source>
      <translation>DA PERCORRERE</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>WATER LOST</source>
      <translation>ACQUA PERSA</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>BEGAN (ESTIMATE)</source>
      <translation>INIZIO (STIMA)</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>FLOW</source>
      <translation>PORTATA</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>LEAK SEARCH SHEET</source>
      <translation>SCHEDA DI RICERCA PERDITE</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>m</source>
      <translation>m</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Ø mm</source>
      <translation>Ø mm</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>SCADA exports</source>
      <translation>Esportazioni SCADA</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Evidence</source>
      <translation>Evidenze</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Measured and expected</source>
      <translation>Misurato e atteso</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Search areas</source>
      <translation>Aree di ricerca</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Series</source>
      <translation>Serie</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Nodes</source>
      <translation>Nodi</translation>
    </message>
  </context>
</TS>
