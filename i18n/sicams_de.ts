<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" sourcelanguage="en" language="de">
  <context>
    <name>Messages</name>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>pressure</source>
      <translation>Druck</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>flow</source>
      <translation>Durchfluss</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>level</source>
      <translation>Füllstand</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>node</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>link</source>
      <translation>Strang</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>pipe</source>
      <translation>Leitung</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>pump</source>
      <translation>Pumpe</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>valve</source>
      <translation>Ventil</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>tank</source>
      <translation>Behälter</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>junction</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>curve</source>
      <translation>Kennlinie</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>pattern</source>
      <translation>Ganglinie</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>length</source>
      <translation>Länge</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>diameter</source>
      <translation>Durchmesser</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>roughness</source>
      <translation>Rauheit</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>elevation</source>
      <translation>Höhe</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>demand</source>
      <translation>Verbrauch</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>head</source>
      <translation>Druckhöhe</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>setting</source>
      <translation>Sollwert</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>good</source>
      <translation>gut</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>fair</source>
      <translation>mäßig</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>poor</source>
      <translation>gering</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>model</source>
      <translation>Modell</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>state</source>
      <translation>Zustand</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>known</source>
      <translation>bekannt</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>simulated</source>
      <translation>simuliert</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>start</source>
      <translation>Beginn</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>commas</source>
      <translation>Kommas</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>semicolons</source>
      <translation>Semikolons</translation>
    </message>
    <message>
      <location filename="../scripts/source_texts.py" />
      <source>tabs</source>
      <translation>Tabulatoren</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>its hydraulics cannot be solved</source>
      <translation>ihre Hydraulik ist nicht lösbar</translation>
    </message>
    <message>
      <location filename="../core/audit/fit.py" />
      <source>some times of day have no solution</source>
      <translation>manche Tageszeiten haben keine Lösung</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Logger {name} reads {gap_m:+.1f} m against the model at every hour.</source>
      <translation>Logger {name} misst zu jeder Stunde {gap_m:+.1f} m gegenüber dem Modell.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>The readings cannot tell that from its being on {node2}.</source>
      <translation>Nach den Messwerten könnte er ebenso an {node2} liegen.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Check its zero, and its height against that of {node}.</source>
      <translation>Prüfen Sie seinen Nullpunkt und seine Höhe gegenüber {node}.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Logger {name} does not fit {node}: it reads {gap_m:+.1f} m against the model, and that changes by {swing_m:.1f} m through the day.</source>
      <translation>Logger {name} passt nicht zu {node}: Er misst {gap_m:+.1f} m gegenüber dem Modell, und das ändert sich im Tagesverlauf um {swing_m:.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Check the logger, and the model around it.</source>
      <translation>Prüfen Sie den Logger und das Modell in seiner Umgebung.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>It fits {node2}.</source>
      <translation>Er passt zu {node2}.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>So do other nodes up to {within_m:,.0f} m from that.</source>
      <translation>Ebenso zu anderen Knoten bis {within_m:,.0f} m davon entfernt.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>No other node fits it either.</source>
      <translation>Er passt auch zu keinem anderen Knoten.</translation>
    </message>
    <message>
      <location filename="../core/audit/logger_findings.py" />
      <source>Find out where it is, and correct the sensor table.</source>
      <translation>Klären Sie, wo er liegt, und berichtigen Sie die Sensortabelle.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell that from the level of the zone's only logger.</source>
      <translation>Nach den Messwerten könnte es ebenso die Höhe des einzigen Loggers der Zone sein.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The odds are {odds:,.0f} to 1 or better.</source>
      <translation>Die Chancen stehen mindestens {odds:,.0f} zu 1.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a swap of {names}.</source>
      <translation>Nach den Messwerten könnte es ebenso eine Vertauschung von {names} sein.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from another unit of {names}.</source>
      <translation>Nach den Messwerten könnte es ebenso eine andere Einheit von {names} sein.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a reversal of {names}.</source>
      <translation>Nach den Messwerten könnte es ebenso eine Umkehrung von {names} sein.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a shut valve on {names}.</source>
      <translation>Nach den Messwerten könnte es ebenso ein geschlossener Schieber an {names} sein.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a wrong diameter of {names}.</source>
      <translation>Nach den Messwerten könnte es ebenso ein falscher Durchmesser von {names} sein.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a loss of head at {names}.</source>
      <translation>Nach den Messwerten könnte es ebenso ein Druckverlust an {names} sein.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from a leak or a large user near {names}.</source>
      <translation>Nach den Messwerten könnte es ebenso ein Leck oder ein Großverbraucher bei {names} sein.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The readings cannot tell it from water that passes {names}.</source>
      <translation>Nach den Messwerten könnte es ebenso ein Durchfluss durch {names} sein.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Loggers {name} and {name2} are swapped: they read {mean_m:.1f} and {mean2_m:.1f} m on average, and each one's level and daily swing are those of the other's node.</source>
      <translation>Die Logger {name} und {name2} sind vertauscht: Sie messen im Mittel {mean_m:.1f} und {mean2_m:.1f} m, und Niveau und Tagesgang passen jeweils zum Knoten des anderen.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>In the sensor table, put {name} on {node} and {name2} on {node2}.</source>
      <translation>Setzen Sie in der Sensortabelle {name} auf {node} und {name2} auf {node2}.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Meter {name} fits in {unit}: its mean is then {mended:,.1f} m³/h, and not {as_read:,.1f} m³/h.</source>
      <translation>Zähler {name} passt in {unit}: Sein Mittel ist dann {mended:,.1f} m³/h statt {as_read:,.1f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Logger {name} fits in {unit}: its mean is then {mended:,.1f} m, and not {as_read:,.1f} m.</source>
      <translation>Logger {name} passt in {unit}: Sein Mittel ist dann {mended:,.1f} m statt {as_read:,.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Give it the unit {unit} in the sensor table, and in the exports if they state one.</source>
      <translation>Geben Sie ihm die Einheit {unit} in der Sensortabelle, und in den Exporten, falls sie eine nennen.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Meter {name} reads backwards: the other sensors fit if it counts from {node} to {node2}.</source>
      <translation>Zähler {name} misst rückwärts: Die anderen Sensoren passen, wenn er von {node} nach {node2} zählt.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Turn {link} round in the model.</source>
      <translation>Drehen Sie {link} im Modell um.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Change the sign of its readings in the exports.</source>
      <translation>Ändern Sie in den Exporten das Vorzeichen seiner Messwerte.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Link {link} is open in the model, and the pressures fit if it is shut.</source>
      <translation>Leitung {link} ist im Modell offen, und die Drücke passen, wenn sie geschlossen ist.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Have its valves checked. If it is meant to be shut, close it in the model.</source>
      <translation>Lassen Sie die Schieber prüfen. Soll die Leitung geschlossen sein, schließen Sie sie im Modell.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Valve {link} takes no head in the model, and in the street it holds about {pressure_m:.0f} m.</source>
      <translation>Ventil {link} mindert im Modell keinen Druck und hält im Netz etwa {pressure_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Give it that setting in the model.</source>
      <translation>Geben Sie ihm im Modell diesen Sollwert.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Pipe {link} acts like one of {fitted_mm:,.0f} mm, and the model has {stated_mm:,.0f} mm.</source>
      <translation>Rohr {link} wirkt wie eines mit {fitted_mm:,.0f} mm, und das Modell hat {stated_mm:,.0f} mm.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Check its diameter, its lining and its valves.</source>
      <translation>Prüfen Sie Durchmesser, Auskleidung und Schieber.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Link {link} is shut in the model, and the pressures fit if it is open.</source>
      <translation>Leitung {link} ist im Modell geschlossen, und die Drücke passen, wenn sie offen ist.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Open it in the model, or have it shut if it is a boundary.</source>
      <translation>Öffnen Sie sie im Modell, oder lassen Sie sie schließen, wenn sie eine Zonengrenze ist.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>The boundary at {link} seems to pass about {flow:.1f} m³/h from zone {zone} to zone {zone2}.</source>
      <translation>Über die Grenze bei {link} scheinen etwa {flow:.1f} m³/h von Zone {zone} nach Zone {zone2} zu fließen.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Have the valve checked and shut.</source>
      <translation>Lassen Sie den Schieber prüfen und schließen.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>About {flow:.1f} m³/h leaves the network near {node}, day and night, and is not in the model.</source>
      <translation>Etwa {flow:.1f} m³/h verlassen das Netz Tag und Nacht bei {node} und fehlen im Modell.</translation>
    </message>
    <message>
      <location filename="../core/audit/mistake_findings.py" />
      <source>Look for a leak or an unbilled user there: training takes what is already running for normal.</source>
      <translation>Suchen Sie dort ein Leck oder einen nicht abgerechneten Verbraucher: Das Training hält für normal, was schon läuft.</translation>
    </message>
    <message>
      <location filename="../core/audit/run.py" />
      <source>The hydraulics of {name} cannot be solved for these readings. Check the model in EPANET.</source>
      <translation>Die Hydraulik von {name} ist für diese Messwerte nicht lösbar. Prüfen Sie das Modell in EPANET.</translation>
    </message>
    <message>
      <location filename="../core/audit/run.py" />
      <source>The clock of {name} is {hours} h off: put right, its changes match those of {name2} with a correlation of {after:.2f}, and not {before:.2f}.</source>
      <translation>Die Uhr von {name} weicht um {hours} h ab: Berichtigt passen seine Änderungen zu denen von {name2} mit einer Korrelation von {after:.2f} statt {before:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/audit/run.py" />
      <source>The readings cannot tell that from a wrong clock of {name2}.</source>
      <translation>Nach den Messwerten könnte ebenso die Uhr von {name2} falsch gehen.</translation>
    </message>
    <message>
      <location filename="../core/audit/run.py" />
      <source>Export all sensors in one time zone, or set its clock.</source>
      <translation>Exportieren Sie alle Sensoren in einer Zeitzone, oder stellen Sie seine Uhr.</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Swapped loggers</source>
      <translation>Vertauschte Logger</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Misplaced logger</source>
      <translation>Logger am falschen Ort</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Logger's level</source>
      <translation>Höhe des Loggers</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Wrong clock</source>
      <translation>Falsche Uhrzeit</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Reversed meter</source>
      <translation>Umgekehrter Zähler</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Wrong unit</source>
      <translation>Falsche Einheit</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Valve differs</source>
      <translation>Ventil weicht ab</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Source's head</source>
      <translation>Druckhöhe der Einspeisung</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Shut in the street</source>
      <translation>Im Netz geschlossen</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Open in the street</source>
      <translation>Im Netz offen</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Demand out of scale</source>
      <translation>Verbrauch im falschen Maßstab</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Roughness or bore</source>
      <translation>Rauheit oder Nennweite</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Unknown draw</source>
      <translation>Unbekannte Entnahme</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Unexplained misfit</source>
      <translation>Ungeklärte Abweichung</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Not audited</source>
      <translation>Nicht geprüft</translation>
    </message>
    <message>
      <location filename="../core/audit/schemas.py" />
      <source>Audit findings</source>
      <translation>Befunde der Prüfung</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Training learns this. Check that it is meant.</source>
      <translation>Das Training lernt das. Prüfen Sie, ob es gewollt ist.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Valve {name} holds about {held_m:.0f} m, and the model has {stated_m:.0f} m.</source>
      <translation>Ventil {name} hält etwa {held_m:.0f} m, und das Modell hat {stated_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Source {name} has a head of about {held_m:.0f} m, and the model has {stated_m:.0f} m.</source>
      <translation>Einspeisung {name} hat eine Druckhöhe von etwa {held_m:.0f} m, und das Modell hat {stated_m:.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Correct its head in the model.</source>
      <translation>Berichtigen Sie ihre Druckhöhe im Modell.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>The model holds {name} steady, and it gives {low_m:.1f} m from {start:.0f}:00 to {end:.0f}:00 and {high_m:.1f} m at other times.</source>
      <translation>Das Modell hält {name} konstant; es liefert {low_m:.1f} m von {start:.0f}:00 bis {end:.0f}:00 und sonst {high_m:.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>It gives {least_m:.1f} m at {least:,.0f} m³/h, and {most_m:.1f} m at {most:,.0f} m³/h.</source>
      <translation>Es liefert {least_m:.1f} m bei {least:,.0f} m³/h und {most_m:.1f} m bei {most:,.0f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Tracking takes its flow from the meter. Check that this is meant.</source>
      <translation>Die Verfolgung nimmt seinen Durchfluss vom Zähler. Prüfen Sie, ob das gewollt ist.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Valve {link} is shut in the model, and its meter reads {flow:,.1f} m³/h on average.</source>
      <translation>Ventil {link} ist im Modell geschlossen, und sein Zähler misst im Mittel {flow:,.1f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Valve {link} is open in the model, and shut from {start:.0f}:00 to {end:.0f}:00, with {drop_m:.0f} m across it.</source>
      <translation>Ventil {link} ist im Modell offen und von {start:.0f}:00 bis {end:.0f}:00 geschlossen, mit {drop_m:.0f} m Druckunterschied.</translation>
    </message>
    <message>
      <location filename="../core/audit/supply_findings.py" />
      <source>Valve {link} is throttled: it takes {drop_m:.0f} m at {flow:,.0f} m³/h.</source>
      <translation>Ventil {link} ist gedrosselt: Es nimmt {drop_m:.0f} m bei {flow:,.0f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>Zone {zone} is not fit for placing leaks yet. Errors: {count}.</source>
      <translation>Zone {zone} taugt noch nicht zum Orten von Lecks. Fehler: {count}.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>Zone {zone} could not be checked against the readings.</source>
      <translation>Zone {zone} konnte nicht an den Messwerten geprüft werden.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>Zone {zone} shows no error that would mislead a crew.</source>
      <translation>Zone {zone} zeigt keinen Fehler, der einen Trupp irreführen würde.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>With sound files, a leak of {flow:.1f} m³/h would show, and one of 3 % of the demand would be placed about {off_m:,.0f} m off.</source>
      <translation>Mit richtigen Dateien fiele ein Leck von {flow:.1f} m³/h auf, und eines von 3 % des Verbrauchs würde etwa {off_m:,.0f} m daneben geortet.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>No sensor would see a leak there.</source>
      <translation>Kein Sensor würde dort ein Leck sehen.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>What would help most is to put {name} right.</source>
      <translation>Am meisten hilft es, {name} zu berichtigen.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>What would help most is a pressure logger at {node}.</source>
      <translation>Am meisten hilft ein Drucklogger an {node}.</translation>
    </message>
    <message>
      <location filename="../core/audit/verdicts.py" />
      <source>A new logger would help more in another zone.</source>
      <translation>Ein neuer Logger hilft in einer anderen Zone mehr.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>It needs a day or more of readings from sensors of its own.</source>
      <translation>Sie braucht mindestens einen Tag Messwerte von eigenen Sensoren.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Zone {zone} was not audited: {why}.</source>
      <translation>Zone {zone} wurde nicht geprüft: {why}.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Around zone {zone}, {count} loggers do not fit their nodes. The readings cannot tell a sensor table in disorder from a large mistake in the model, such as a shut main.</source>
      <translation>Um Zone {zone} passen {count} Logger nicht zu ihren Knoten. Die Messwerte unterscheiden eine ungeordnete Sensortabelle nicht von einem großen Fehler im Modell, etwa einer geschlossenen Hauptleitung.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Check the places of a few of them first.</source>
      <translation>Prüfen Sie zuerst die Orte einiger davon.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>With all that was found, zone {zone} still fits {times:.0f} times worse than is usual.</source>
      <translation>Mit allem Gefundenen passt Zone {zone} noch {times:.0f}-mal schlechter als üblich.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Look for mains or supplies that the model lacks.</source>
      <translation>Suchen Sie Leitungen oder Einspeisungen, die im Modell fehlen.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Zone {zone} takes {flow:,.1f} m³/h by its meters, and {modelled:,.1f} m³/h in the model.</source>
      <translation>Zone {zone} nimmt laut ihren Zählern {flow:,.1f} m³/h auf, im Modell {modelled:,.1f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>If the units of {names} are right, multiply the demands by {ratio:.2f}.</source>
      <translation>Stimmen die Einheiten von {names}, multiplizieren Sie die Verbräuche mit {ratio:.2f}.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Check the units and the signs of {names}, and look for a supply that has no meter.</source>
      <translation>Prüfen Sie Einheiten und Vorzeichen von {names}, und suchen Sie eine Einspeisung ohne Zähler.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>The pipes of zone {zone} lose {factor:.1f} times the modelled head.</source>
      <translation>Die Rohre der Zone {zone} haben das {factor:.1f}-Fache des modellierten Druckverlusts.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>The {count} pipes around {link} lose {factor:.1f} times the modelled head.</source>
      <translation>Die {count} Rohre um {link} haben das {factor:.1f}-Fache des modellierten Druckverlusts.</translation>
    </message>
    <message>
      <location filename="../core/audit/zone_findings.py" />
      <source>Check their roughness and their diameters.</source>
      <translation>Prüfen Sie ihre Rauheit und ihre Durchmesser.</translation>
    </message>
    <message>
      <location filename="../core/baseline/estimate.py" />
      <source>The training period is too short for zone {zone}: it has {count} usable readings ({hours:.3g} h) for {count2} sensors. Give a longer period (a week is good, a day is the least).</source>
      <translation>Der Trainingszeitraum ist für Zone {zone} zu kurz: {count} brauchbare Messwerte ({hours:.3g} h) bei {count2} Sensoren. Wählen Sie einen längeren (gut ist eine Woche, mindestens ein Tag).</translation>
    </message>
    <message>
      <location filename="../core/baseline/estimate.py" />
      <source>The training period is too short for zone {zone}: it has {count} usable readings ({hours:.3g} h) for {count2} sensors. Give a longer period (a week is good, a day is the least), or leave the time clusters and covariance on auto.</source>
      <translation>Der Trainingszeitraum ist für Zone {zone} zu kurz: {count} brauchbare Messwerte ({hours:.3g} h) bei {count2} Sensoren. Wählen Sie einen längeren (gut ist eine Woche, mindestens ein Tag), oder lassen Sie Zeitklassen und Kovarianz auf auto.</translation>
    </message>
    <message>
      <location filename="../core/baseline/loss_training.py" />
      <source>Leaks could not be simulated for the water-loss estimate: {error}</source>
      <translation>Für die Verlustschätzung ließen sich keine Lecks simulieren: {error}</translation>
    </message>
    <message>
      <location filename="../core/baseline/loss_training.py" />
      <source>Zone {zone}: its known leaks give no loss regression. They need a start and a flow, and readings from while they ran.</source>
      <translation>Zone {zone}: Die bekannten Lecks ergeben keine Verlustregression. Sie brauchen Beginn, Leckrate und Messwerte aus ihrer Laufzeit.</translation>
    </message>
    <message>
      <location filename="../core/baseline/loss_training.py" />
      <source>Zone {zone}: water loss fitted on {source} leaks, R² {r2}.</source>
      <translation>Zone {zone}: Wasserverlust an Lecks ({source}) angepasst, R² {r2}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/loss_training.py" />
      <source>Zone {zone}: the paper's method will give no water loss here.</source>
      <translation>Zone {zone}: Die Methode paper liefert hier keinen Wasserverlust.</translation>
    </message>
    <message>
      <location filename="../core/baseline/model_file.py" />
      <source>The model file {path} is damaged. Restore it from a copy or train again.</source>
      <translation>Die Modelldatei {path} ist beschädigt. Stellen Sie eine Kopie wieder her oder trainieren Sie neu.</translation>
    </message>
    <message>
      <location filename="../core/baseline/periods.py" />
      <source>Cannot read the period '{entry}'. Write START/END or START/END@ZONE with ISO times, such as 2024-01-01/2024-01-08T12:00.</source>
      <translation>Der Zeitraum '{entry}' ist nicht lesbar. Schreiben Sie START/END oder START/END@ZONE mit ISO-Zeiten, etwa 2024-01-01/2024-01-08T12:00.</translation>
    </message>
    <message>
      <location filename="../core/baseline/periods.py" />
      <source>There are no readings from {start} to {end}: the exports run from {time} to {time2}. Choose a period within them.</source>
      <translation>Von {start} bis {end} gibt es keine Messwerte: Die Exporte reichen von {time} bis {time2}. Wählen Sie einen Zeitraum darin.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>the start</source>
      <translation>Anfang</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>the end</source>
      <translation>Ende</translation>
    </message>
    <message>
      <location filename="../core/baseline/quiet.py" />
      <source>A quiet period lasts at least 2 days, and at least one must be asked for.</source>
      <translation>Ein ruhiger Zeitraum dauert mindestens 2 Tage, und es muss mindestens einer verlangt werden.</translation>
    </message>
    <message>
      <location filename="../core/baseline/quiet.py" />
      <source>The readings from {time} to {time2} hold no {days} days in a row that are nearly complete. Ask for fewer days, or give more readings.</source>
      <translation>Die Messwerte von {time} bis {time2} enthalten keine {days} fast vollständigen Tage in Folge. Verlangen Sie weniger Tage oder geben Sie mehr Messwerte an.</translation>
    </message>
    <message>
      <location filename="../core/baseline/settings.py" />
      <source>Unknown {what} '{value}'. Choose from: {items}.</source>
      <translation>Unbekannter Wert für {what}: '{value}'. Zur Wahl stehen: {items}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/settings.py" />
      <source>time clusters</source>
      <translation>Zeitklassen</translation>
    </message>
    <message>
      <location filename="../core/baseline/settings.py" />
      <source>The share of readings to keep must be from 0.5 to 1, not {keep:g}.</source>
      <translation>Der Anteil der beibehaltenen Messwerte muss zwischen 0,5 und 1 liegen, nicht bei {keep:g}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/settings.py" />
      <source>The number of zones must be 0 (automatic) or more, not {zone_count}.</source>
      <translation>Die Zahl der Zonen muss 0 (automatisch) oder größer sein, nicht {zone_count}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>A training period is for zone '{zone}', but the zones with sensors are: {items}.</source>
      <translation>Ein Trainingszeitraum gilt für Zone '{zone}', Sensoren haben aber nur: {items}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>There are no sensors to train on. Give a sensor table.</source>
      <translation>Es gibt keine Sensoren zum Trainieren. Geben Sie eine Sensortabelle an.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>{skipped} Until then, that zone is not watched.</source>
      <translation>{skipped} Bis dahin wird diese Zone nicht überwacht.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>Zone {zone} holds {items}.</source>
      <translation>Zone {zone} umfasst {items}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>{name} is constant</source>
      <translation>{name} ist konstant</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>{name} has {count} usable readings in {count2} rows</source>
      <translation>{name} hat {count} brauchbare Messwerte in {count2} Zeilen</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>No sensor of zone {zone} can be trained on: {items}. Choose a longer period, in which its sensors work.</source>
      <translation>Kein Sensor in Zone {zone} eignet sich zum Trainieren: {items}. Wählen Sie einen längeren Zeitraum, in dem die Sensoren arbeiten.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>In the training period {faults}, so it is left out of zone {zone}'s baseline.</source>
      <translation>Im Trainingszeitraum gilt: {faults}. Er fehlt daher in der Basislinie der Zone {zone}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/training.py" />
      <source>In the training period {count} sensors are constant or mostly missing, so they are left out of zone {zone}'s baseline: {names}.</source>
      <translation>Im Trainingszeitraum sind {count} Sensoren konstant oder fehlen meist. Sie fehlen daher in der Basislinie der Zone {zone}: {names}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>hourly clusters for weekdays and weekends</source>
      <translation>Stundenklassen für Werktage und Wochenenden</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>hourly clusters</source>
      <translation>Stundenklassen</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>two-hour clusters</source>
      <translation>Zweistundenklassen</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>one time cluster</source>
      <translation>eine Zeitklasse</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>a covariance for each cluster</source>
      <translation>eine Kovarianz je Klasse</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>one correlation matrix with variances by cluster</source>
      <translation>eine Korrelationsmatrix mit Varianzen je Klasse</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>one covariance pooled over the clusters</source>
      <translation>eine gemeinsame Kovarianz aller Klassen</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>Zone {zone}: trust in the baseline is {grade}. {count} sensor(s), {days:.1f} days, {cluster_words} of at least {fewest:.0f} readings, {covariance_words}.</source>
      <translation>Zone {zone}: Die Verlässlichkeit der Referenz ist {grade}. {count} Sensor(en), {days:.1f} Tage, {cluster_words} mit mindestens {fewest:.0f} Messwerten, {covariance_words}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>The audit found errors in its model or its sensors.</source>
      <translation>Die Prüfung hat Fehler in ihrem Modell oder ihren Sensoren gefunden.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>There are too few days to check it on unseen ones: train on a week or more.</source>
      <translation>Für eine Prüfung an ungesehenen Tagen sind es zu wenige: Trainieren Sie mit mindestens einer Woche.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>On days held out, T² averaged {inflation:.2f} times its theoretical mean, and {exceeded:.1%} of readings passed the {alpha:.0%} threshold.</source>
      <translation>An zurückgehaltenen Tagen lag T² im Mittel beim {inflation:.2f}-Fachen des theoretischen Werts, und {exceeded:.1%} der Messwerte überschritten die {alpha:.0%}-Schwelle.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>Expect some false alarms; a longer period with no leak starting in it would help.</source>
      <translation>Rechnen Sie mit Fehlalarmen; ein längerer Zeitraum, in dem kein Leck beginnt, würde helfen.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>Not normally distributed, so the threshold is approximate: {names}.</source>
      <translation>Nicht normalverteilt, die Schwelle gilt daher nur ungefähr: {names}.</translation>
    </message>
    <message>
      <location filename="../core/baseline/validation.py" />
      <source>The readings are close to normally distributed.</source>
      <translation>Die Messwerte sind annähernd normalverteilt.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>The CRS is in feet, but heights with no unit are read in m. Set their unit if they are not.</source>
      <translation>Das KBS ist in Fuß, aber Höhen ohne Einheit werden in m gelesen. Setzen Sie andernfalls ihre Einheit.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>{name} has no source. Add a point with a head where water enters.</source>
      <translation>{name} hat keine Einspeisung. Ergänzen Sie dort, wo Wasser zufließt, einen Punkt mit Druckhöhe.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>No field of statuses, kinds or materials holds {names}. Give each such code its field, as in 'state:0=abandoned'.</source>
      <translation>Kein Feld für Status, Art oder Werkstoff enthält {names}. Geben Sie zu jedem solchen Code sein Feld an, wie in 'state:0=abandoned'.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>It has no elevation, and takes that of the nearest node.</source>
      <translation>Ohne Höhe; die des nächsten Knotens wird übernommen.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>No pipe joins it to a source.</source>
      <translation>Keine Leitung führt von hier zu einer Einspeisung.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>No source feeds this part. Its pipes number {count}.</source>
      <translation>Keine Einspeisung versorgt diesen Teil. Leitungen darin: {count}.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>{share:.0%} of the mains are joined to no source. Look at the near misses: widen the tolerance, or add the missing sources.</source>
      <translation>{share:.0%} der Leitungen hängen an keiner Einspeisung. Prüfen Sie die Beinahe-Anschlüsse: Erhöhen Sie die Toleranz oder ergänzen Sie fehlende Einspeisungen.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>A tolerance of {tolerance_m:g} m (--tolerance {tolerance_m2:g}) would join {joined_m:.0%} of the mains that are joined to no source.</source>
      <translation>Eine Toleranz von {tolerance_m:g} m (--tolerance {tolerance_m2:g}) würde {joined_m:.0%} der Leitungen anschließen, die an keiner Einspeisung hängen.</translation>
    </message>
    <message>
      <location filename="../core/building/assembly.py" />
      <source>Its pipe has no source.</source>
      <translation>Die zugehörige Leitung hat keine Einspeisung.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>The features of {name} number {count}. The fields taken are: {taken}.</source>
      <translation>{name} hat {count} Objekte. Verwendete Felder: {taken}.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>{name} has no field '{name2}'. Choose from: {listed}.</source>
      <translation>{name} hat kein Feld '{name2}'. Zur Wahl stehen: {listed}.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>Name the right field ({flag}).</source>
      <translation>Benennen Sie das richtige Feld ({flag}).</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>Call the right field '{field}'.</source>
      <translation>Nennen Sie das richtige Feld '{field}'.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>{name}: not taken as the {field}: {names}. {cure}</source>
      <translation>{name}: nicht als {field} verwendet: {names}. {cure}</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>{name}, feature '{ids}': {problem}</source>
      <translation>{name}, Objekt '{ids}': {problem}</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>'{error}' is unclear. Write it with no thousands separator.</source>
      <translation>'{error}' ist mehrdeutig. Schreiben Sie die Zahl ohne Tausendertrennzeichen.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>'{texts}' under '{columns}' is no number in a known unit. Correct it, or leave it empty.</source>
      <translation>'{texts}' unter '{columns}' ist keine Zahl in bekannter Einheit. Korrigieren Sie den Wert oder lassen Sie ihn leer.</translation>
    </message>
    <message>
      <location filename="../core/building/attributes.py" />
      <source>'{columns}' in {name} states no unit, and is read in {unit}.</source>
      <translation>'{columns}' in {name} nennt keine Einheit und wird in {unit} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/building/codes.py" />
      <source>'{item}' explains no code. Write it as '0=abandoned' or 'state:0=abandoned', with open, closed, abandoned, cv, prv, or a material such as PVC.</source>
      <translation>'{item}' erklärt keinen Code. Schreiben Sie '0=abandoned' oder 'state:0=abandoned', mit open, closed, abandoned, cv, prv oder einem Werkstoff wie PVC.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>its demand is negative. Correct it, or leave it empty.</source>
      <translation>Der Verbrauch ist negativ. Korrigieren Sie ihn oder lassen Sie ihn leer.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>{name} states no demands, so all its customers draw alike.</source>
      <translation>{name} nennt keinen Verbrauch, daher entnehmen alle Kunden gleich viel.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>Demands with no unit are read in {unit}.</source>
      <translation>Verbrauch ohne Einheit wird in {unit} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>It has no demand. The median of the others, {usual_m3h:.3g} m³/h, is taken.</source>
      <translation>Ohne Verbrauch. Angenommen wird der Median der anderen, {usual_m3h:.3g} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>No pipe is near this customer.</source>
      <translation>Bei diesem Kunden liegt keine Leitung.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>No customer of {name} draws water near a pipe. Check its CRS and demands.</source>
      <translation>Kein Kunde aus {name} entnimmt Wasser nahe einer Leitung. Prüfen Sie KBS und Verbrauch.</translation>
    </message>
    <message>
      <location filename="../core/building/demand.py" />
      <source>Valves shut it off from every source, so it is given no demand.</source>
      <translation>Durch Schieber von jeder Einspeisung getrennt, daher ohne Verbrauch.</translation>
    </message>
    <message>
      <location filename="../core/building/diameters.py" />
      <source>Diameters with no unit are read in inches.</source>
      <translation>Durchmesser ohne Einheit werden in Zoll gelesen.</translation>
    </message>
    <message>
      <location filename="../core/building/diameters.py" />
      <source>Diameters with no unit are read in {unit}.</source>
      <translation>Durchmesser ohne Einheit werden in {unit} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/building/field_choice.py" />
      <source>{layer}: {names} could each be the {field}, and they differ. {cure}</source>
      <translation>{layer}: {names} kommen alle als {field} in Frage und weichen voneinander ab. {cure}</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>It has no setting. {usual_pressure_m:g} m is taken.</source>
      <translation>Ohne Sollwert. Angenommen werden {usual_pressure_m:g} m.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>It has no position.</source>
      <translation>Ohne Lage.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>{name} has no field of status or kind among {listed}. Name it.</source>
      <translation>{name} hat unter {listed} kein Feld für Status oder Art. Benennen Sie es.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>'{text}' is no known kind of reducing valve. It is taken as open.</source>
      <translation>'{text}' ist keine bekannte Art von Druckminderer. Die Armatur gilt als offen.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>Taken as open valves: {names}. If one lets water pass one way, draw its pipe that way, with the status CV. If it reduces the pressure, say so (--codes KIND=prv).</source>
      <translation>Als offene Armaturen behandelt: {names}. Lässt eine das Wasser nur in eine Richtung durch, zeichnen Sie ihre Leitung in dieser Richtung, mit dem Status CV. Mindert sie den Druck, geben Sie das an (--codes KIND=prv).</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>Kinds that are taken as plain valves: {others}. Explain any other (--codes KIND=prv).</source>
      <translation>Arten, die als einfache Schieber gelten: {others}. Erklären Sie abweichende (--codes KIND=prv).</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Its status is not known. It is taken as open.</source>
      <translation>Der Status ist unbekannt und gilt als offen.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>Shut valves: {shut}. Pressure-reducing valves: {reducing}. The rest are open.</source>
      <translation>Geschlossene Schieber: {shut}. Druckminderer: {reducing}. Die übrigen sind offen.</translation>
    </message>
    <message>
      <location filename="../core/building/fittings.py" />
      <source>{name}: the kinds of valve are read from {names}.</source>
      <translation>{name}: Die Arten der Armaturen werden aus {names} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/building/ground.py" />
      <source>{name} has no elevations among {listed}, and no Z. Name their field.</source>
      <translation>{name} hat unter {listed} keine Höhen und kein Z. Benennen Sie das Feld.</translation>
    </message>
    <message>
      <location filename="../core/building/ground.py" />
      <source>{name} has no elevation at any pipe. Check that it covers them, and its CRS.</source>
      <translation>{name} hat an keiner Leitung eine Höhe. Prüfen Sie Abdeckung und KBS.</translation>
    </message>
    <message>
      <location filename="../core/building/inp_file.py" />
      <source>EPANET cannot take its id, or has it already. There it is '{names}'.</source>
      <translation>EPANET kann diese ID nicht verwenden oder hat sie schon. Dort lautet sie '{names}'.</translation>
    </message>
    <message>
      <location filename="../core/building/inp_file.py" />
      <source>It is taken to lift {flow_m3h:.0f} m³/h by {lift_m:.0f} m. Detection needs no curve.</source>
      <translation>Angenommen wird eine Förderung von {flow_m3h:.0f} m³/h auf {lift_m:.0f} m. Die Erkennung braucht keine Kennlinie.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It lies on '{id}'.</source>
      <translation>Liegt auf '{id}'.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>It is at a junction, and is taken to be on '{name}'.</source>
      <translation>Liegt an einem Knoten und wird '{name}' zugeordnet.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>It is moved onto '{name}'.</source>
      <translation>Auf '{name}' verschoben.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>No pipe is near it.</source>
      <translation>Keine Leitung in der Nähe.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>It is at a dead end, where it does nothing.</source>
      <translation>Liegt an einem Leitungsende und ist dort wirkungslos.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It is split at '{id}'.</source>
      <translation>Bei '{id}' geteilt.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>It is taken to join the pipes on either side of it.</source>
      <translation>Gilt als Verbindung der Leitungen zu beiden Seiten.</translation>
    </message>
    <message>
      <location filename="../core/building/inserting.py" />
      <source>Open pipes lead round this {kind}. A shut valve may be missing.</source>
      <translation>Offene Leitungen umgehen dieses Bauteil ({kind}). Vielleicht fehlt ein geschlossener Schieber.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It lies on '{other}'.</source>
      <translation>Liegt auf '{other}'.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>Its end is moved to meet another.</source>
      <translation>Das Ende wurde an ein anderes herangezogen.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It is split where '{branch}' ends on its side.</source>
      <translation>Geteilt, wo '{branch}' seitlich anschließt.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It is split in two, since it starts and ends in one place.</source>
      <translation>In zwei Teile geteilt, da Anfang und Ende zusammenfallen.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It ends near '{other}', and is not joined to it.</source>
      <translation>Endet nahe '{other}' und ist nicht damit verbunden.</translation>
    </message>
    <message>
      <location filename="../core/building/joining.py" />
      <source>It crosses '{other}' with no junction.</source>
      <translation>Kreuzt '{other}' ohne Knoten.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>{name} has no field of ids among {listed}. Its feature numbers serve.</source>
      <translation>{name} hat unter {listed} kein ID-Feld. Es gelten die Objektnummern.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>{name} has no field of diameters among {listed}. Name it, if it has one.</source>
      <translation>{name} hat unter {listed} kein Feld für Durchmesser. Benennen Sie es, falls es eines gibt.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>It has no length, and is left out.</source>
      <translation>Ohne Länge, daher ausgelassen.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>It is not in service.</source>
      <translation>Sie ist nicht in Betrieb.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Its diameter is {size:g} mm.</source>
      <translation>Der Durchmesser beträgt {size:g} mm.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>{name} has no pipe left: each is out of service, too thin or of no length, as '{ids}' is. Check the status field and the least diameter.</source>
      <translation>In {name} bleibt keine Leitung übrig: Jede ist außer Betrieb, zu dünn oder ohne Länge, wie '{ids}'. Prüfen Sie das Statusfeld und den Mindestdurchmesser.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>It has no id, and goes by its number as '{ids}'.</source>
      <translation>Sie hat keine ID und heißt nach ihrer Nummer '{ids}'.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Another pipe has the id '{ids}' too.</source>
      <translation>Eine andere Leitung hat ebenfalls die ID '{ids}'.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Its diameter is read as {diameter_mm:g} mm, in a unit of its own.</source>
      <translation>Der Durchmesser hat eine eigene Einheit und wird als {diameter_mm:g} mm gelesen.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Its stated length is used, though it is drawn {drawn_m:.0f} m long.</source>
      <translation>Die angegebene Länge wird verwendet, obwohl {drawn_m:.0f} m gezeichnet sind.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>Lengths are read in {unit}, in which they match the drawing.</source>
      <translation>Längen werden in {unit} gelesen; so passen sie zur Zeichnung.</translation>
    </message>
    <message>
      <location filename="../core/building/mains.py" />
      <source>The lengths in {name} are {usual:.3g} times as drawn. They are used all the same; check their unit and the CRS.</source>
      <translation>Die Längen in {name} sind das {usual:.3g}-Fache der gezeichneten. Sie werden dennoch verwendet; prüfen Sie Einheit und KBS.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>A tolerance of {gap_m:g} m (--tolerance {gap_m2:g}) would join those ends.</source>
      <translation>Eine Toleranz von {gap_m:g} m (--tolerance {gap_m2:g}) würde diese Enden verbinden.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Moved to meet a pipe: {names}.</source>
      <translation>An eine Leitung herangezogen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Split: {names}.</source>
      <translation>Geteilt: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Crossing another pipe, and not joined to it: {names}.</source>
      <translation>Kreuzen eine andere Leitung ohne Verbindung: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Under another id in the EPANET file: {names}.</source>
      <translation>In der EPANET-Datei unter anderer ID: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as drawn twice: {names}.</source>
      <translation>Ausgelassen, da doppelt gezeichnet: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as no line of any length: {names}.</source>
      <translation>Ausgelassen, da ohne Länge: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>Left out, as not in service: {names}.</source>
      <translation>Ausgelassen, da außer Betrieb: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as service pipes: {names}.</source>
      <translation>Ausgelassen, da Hausanschlussleitungen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Something had to be guessed for {names}.</source>
      <translation>Annahmen waren nötig für {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Ending near another pipe, and not joined to it: {names}.</source>
      <translation>Enden nahe einer anderen Leitung ohne Verbindung: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as on no pipe of the network: {names}.</source>
      <translation>Ausgelassen, da auf keiner Leitung des Netzes: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/mends.py" />
      <source>Left out, as joined to no source: {names}.</source>
      <translation>Ausgelassen, da ohne Verbindung zu einer Einspeisung: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/opening.py" />
      <source>{name} has no columns x and y, and no WKT. Add each row's position.</source>
      <translation>{name} hat weder Spalten x und y noch WKT. Ergänzen Sie die Lage jeder Zeile.</translation>
    </message>
    <message>
      <location filename="../core/building/opening.py" />
      <source>'{text}' is no point or line in WKT. Export it again.</source>
      <translation>'{text}' ist weder Punkt noch Linie in WKT. Exportieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's id</source>
      <translation>Feld der Leitungs-ID</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's diameter</source>
      <translation>Feld des Leitungsdurchmessers</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's street</source>
      <translation>Feld der Straße der Leitung</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's length</source>
      <translation>Feld der Leitungslänge</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's material</source>
      <translation>Feld des Rohrwerkstoffs</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the year that the pipe was laid</source>
      <translation>Feld des Baujahrs der Leitung</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's roughness</source>
      <translation>Feld der Rohrrauheit</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the pipe's status</source>
      <translation>Feld des Leitungsstatus</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the source's id</source>
      <translation>Feld der ID der Einspeisung</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the source's head</source>
      <translation>Feld der Druckhöhe der Einspeisung</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the valve's kind</source>
      <translation>Feld der Armaturenart</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the valve's status</source>
      <translation>Feld der Armaturenstellung</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the valve's outlet pressure</source>
      <translation>Feld des Hinterdrucks der Armatur</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the point's elevation</source>
      <translation>Feld der Punkthöhe</translation>
    </message>
    <message>
      <location filename="../core/building/settings.py" />
      <source>Field of the customer's demand</source>
      <translation>Feld des Kundenverbrauchs</translation>
    </message>
    <message>
      <location filename="../core/building/sheet.py" />
      <source>{name} has no lines. Give the layer of mains as the pipes.</source>
      <translation>{name} enthält keine Linien. Geben Sie als Leitungen den Layer des Rohrnetzes an.</translation>
    </message>
    <message>
      <location filename="../core/building/sheet.py" />
      <source>{name} states no CRS. Its coordinates are taken as longitude and latitude.</source>
      <translation>{name} nennt kein KBS. Die Koordinaten gelten als geografische Länge und Breite.</translation>
    </message>
    <message>
      <location filename="../core/building/sheet.py" />
      <source>{name} states no CRS. Its coordinates are taken as metres; else give the CRS.</source>
      <translation>{name} nennt kein KBS. Die Koordinaten gelten als Meter; geben Sie sonst das KBS an.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>Its diameter '{text}' cannot be used. {size:g} mm is taken.</source>
      <translation>Der Durchmesser '{text}' ist unbrauchbar. Angenommen werden {size:g} mm.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>It has no diameter. {size:g} mm is taken.</source>
      <translation>Ohne Durchmesser. Angenommen werden {size:g} mm.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>Roughness is read as a height in mm, and turned into Hazen-Williams C.</source>
      <translation>Die Rauheit wird als Höhe in mm gelesen und in den Hazen-Williams-Beiwert C umgerechnet.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>No pipe has a roughness or a known material. Hazen-Williams C is taken as {usual_c:g}.</source>
      <translation>Keine Leitung hat eine Rauheit oder einen bekannten Werkstoff. Als Hazen-Williams-Beiwert C gilt {usual_c:g}.</translation>
    </message>
    <message>
      <location filename="../core/building/sizing.py" />
      <source>It has no roughness or known material. C = {usual_c:g} is taken.</source>
      <translation>Ohne Rauheit oder bekannten Werkstoff. Angenommen wird C = {usual_c:g}.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>it has no position. Give it one, or remove it.</source>
      <translation>Die Lage fehlt. Ergänzen Sie sie oder entfernen Sie das Objekt.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It has no head, so its pressure gives {head_m:.1f} m.</source>
      <translation>Sie hat keine Druckhöhe; ihr Druck ergibt {head_m:.1f} m.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It has no head, so its elevation gives {head_m:g} m.</source>
      <translation>Ohne Druckhöhe; aus der Geländehöhe folgen {head_m:g} m.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>{name} has no head among {listed}, so '{name2}' gets its elevation. {cure}</source>
      <translation>{name} hat unter {listed} keine Druckhöhe, daher erhält '{name2}' seine Geländehöhe. {cure}</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>it has no head. Give its water's height above the datum as 'head'; it has {listed}.</source>
      <translation>Die Druckhöhe fehlt. Geben Sie den Wasserspiegel über dem Bezugsniveau als 'head' an; vorhanden: {listed}.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>its water stands {level_m:g} m above its floor. Check its levels.</source>
      <translation>Das Wasser steht {level_m:g} m über der Sohle. Prüfen Sie die Höhen.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It has no diameter. {tank_diameter_m:g} m is taken, so its inflow will be off.</source>
      <translation>Ohne Durchmesser. Angenommen werden {tank_diameter_m:g} m, der Zufluss wird daher ungenau.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>{layer}, feature '{id}': it lies {distance_m:,.0f} m from the nearest pipe, and no source is nearer. Move it onto its main, or check the layers' CRS.</source>
      <translation>{layer}, Objekt '{id}': Es liegt {distance_m:,.0f} m von der nächsten Leitung, und keine Einspeisung liegt näher. Schieben Sie es auf seine Leitung oder prüfen Sie das KBS der Layer.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>No pipe is near this source.</source>
      <translation>Bei dieser Einspeisung liegt keine Leitung.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>It is moved onto a pipe.</source>
      <translation>Auf eine Leitung verschoben.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>{layer}, feature '{id}': it meets the pipes where '{id2}' does, with another head. Keep one, or draw a pipe to each.</source>
      <translation>{layer}, Objekt '{id}': Es trifft die Leitungen dort, wo auch '{id2}' liegt, mit anderer Druckhöhe. Behalten Sie eines oder zeichnen Sie zu jedem eine Leitung.</translation>
    </message>
    <message>
      <location filename="../core/building/sources.py" />
      <source>No source fills this tank, so it is taken as a source of fixed head.</source>
      <translation>Keine Einspeisung füllt diesen Behälter, daher gilt er als Einspeisung mit fester Druckhöhe.</translation>
    </message>
    <message>
      <location filename="../core/building/statuses.py" />
      <source>'{one}' is '{cells}' but '{other}' is '{cells2}'. {cure}</source>
      <translation>'{one}' ist '{cells}', aber '{other}' ist '{cells2}'. {cure}</translation>
    </message>
    <message>
      <location filename="../core/building/statuses.py" />
      <source>{name}: fields of codes that are not used: {names}. If one is a status, explain it (--codes "FIELD:CODE=abandoned").</source>
      <translation>{name}: nicht verwendete Felder mit Codes: {names}. Ist eines ein Status, erklären Sie es (--codes "FIELD:CODE=abandoned").</translation>
    </message>
    <message>
      <location filename="../core/building/statuses.py" />
      <source>{name}: '{column}' is read as a status: {names}.</source>
      <translation>{name}: '{column}' wird als Status gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/building/statuses.py" />
      <source>{name}: these values of '{column}' are not known, and shut nothing: {listed}. Say which are open, closed or abandoned (--codes "{column2}:{unknown}=abandoned").</source>
      <translation>{name}: Diese Werte von '{column}' sind unbekannt und sperren nichts: {listed}. Geben Sie an, welche open, closed oder abandoned bedeuten (--codes "{column2}:{unknown}=abandoned").</translation>
    </message>
    <message>
      <location filename="../core/commands/audit.py" />
      <source>The audit compares a model with the readings. Give the EPANET file (--network).</source>
      <translation>Die Prüfung vergleicht ein Modell mit den Messwerten. Geben Sie die EPANET-Datei an (--network).</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>The time of the report is empty.</source>
      <translation>Die Zeit der Meldung ist leer.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>The leak ends before it starts.</source>
      <translation>Das Leck endet vor seinem Beginn.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>The leak's flow is negative.</source>
      <translation>Die Leckrate ist negativ.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>{name}: {count} rows are no leaks: {names}.</source>
      <translation>{name}: {count} Zeilen sind keine Lecks: {names}.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>The table of leak flows needs at least two rows.</source>
      <translation>Die Tabelle der Leckraten braucht mindestens zwei Zeilen.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>Use the ids of the EPANET file.</source>
      <translation>Verwenden Sie die IDs der EPANET-Datei.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/inputs.py" />
      <source>{name} has no pipe '{text}'.{cure}</source>
      <translation>{name} hat keine Leitung '{text}'.{cure}</translation>
    </message>
    <message>
      <location filename="../core/evaluation/schemas.py" />
      <source>Known leaks</source>
      <translation>Bekannte Lecks</translation>
    </message>
    <message>
      <location filename="../core/evaluation/schemas.py" />
      <source>Reports</source>
      <translation>Meldungen</translation>
    </message>
    <message>
      <location filename="../core/evaluation/schemas.py" />
      <source>Evaluation</source>
      <translation>Bewertung</translation>
    </message>
    <message>
      <location filename="../core/evaluation/scoring.py" />
      <source>The radius must be above zero, and the price and the crew's cost not below.</source>
      <translation>Der Radius muss größer als null sein, Preis und Einsatzkosten dürfen nicht negativ sein.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>From {start} to {end}:</source>
      <translation>Von {start} bis {end}:</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Found {found} of {leaks} leaks. False reports: {false}. Repeats: {repeats}.</source>
      <translation>{found} von {leaks} Lecks gefunden. Fehlmeldungen: {false}. Wiederholungen: {repeats}.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Median distance along the pipes: {median_distance_m:,.0f} m.</source>
      <translation>Median der Entfernung entlang der Leitungen: {median_distance_m:,.0f} m.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Median delay: {median_delay_h:,.1f} h.</source>
      <translation>Median der Verzögerung: {median_delay_h:,.1f} h.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Median delay for bursts: {median_burst_delay_h:,.1f} h.</source>
      <translation>Median der Verzögerung bei Rohrbrüchen: {median_burst_delay_h:,.1f} h.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Leak-hours missed: {leak_hours_missed:,.0f}.</source>
      <translation>Unerkannte Leckstunden: {leak_hours_missed:,.0f}.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Water lost before it was reported: {lost_m3:,.0f} m³.</source>
      <translation>Wasserverlust bis zur Meldung: {lost_m3:,.0f} m³.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>BattLeDIM score: {score:,.0f}, {score_percent:.0f} % of a perfect {perfect_score:,.0f}.</source>
      <translation>BattLeDIM-Punktzahl: {score:,.0f}, das sind {score_percent:.0f} % von möglichen {perfect_score:,.0f}.</translation>
    </message>
    <message>
      <location filename="../core/evaluation/tables.py" />
      <source>Water lost and the score need each leak's flow: a 'flow_m3h' column, or a table of flows.</source>
      <translation>Wasserverlust und Punktzahl brauchen die Rate jedes Lecks: eine Spalte 'flow_m3h' oder eine Tabelle der Leckraten.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The model has no sensor '{text}'. Use a name from the sensor table.{hint}</source>
      <translation>Das Modell hat keinen Sensor '{text}'. Verwenden Sie einen Namen aus der Sensortabelle.{hint}</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The model has no pipe, node or zone '{text}'. For a valve or hydrant that it lacks, give the pipe or the zone.{hint}</source>
      <translation>Das Modell kennt '{text}' nicht als Leitung, Knoten oder Zone. Geben Sie für einen fehlenden Schieber oder Hydranten die Leitung oder Zone an.{hint}</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>'{logger}' is no pressure logger on the network, so it cannot be moved. Give a new sensor table (--sensors).</source>
      <translation>'{logger}' ist kein Drucklogger im Netz und lässt sich daher nicht umsetzen. Geben Sie eine neue Sensortabelle an (--sensors).</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The model has no node '{text}'. Give the logger's new node as the value.{hint}</source>
      <translation>Das Modell hat keinen Knoten '{text}'. Geben Sie den neuen Knoten des Loggers als Wert an.{hint}</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>'{value}' is not a flow and a duration. Write it as '20 m3/h for 6 h', or leave out either.</source>
      <translation>'{value}' ist kein Durchfluss mit Dauer. Schreiben Sie '20 m3/h for 6 h' oder lassen Sie eines weg.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>'{value}' is not a distance. Write it as '200 m', or leave it empty.</source>
      <translation>'{value}' ist keine Entfernung. Schreiben Sie '200 m' oder lassen Sie das Feld leer.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>'{action}' is not an action. Use one of {names}.</source>
      <translation>'{action}' ist keine Maßnahme. Verwenden Sie eine von {names}.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The element is empty. Name a pipe, a node, a sensor or a zone.</source>
      <translation>Das Element ist leer. Nennen Sie eine Leitung, einen Knoten, einen Sensor oder eine Zone.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The time is empty. Write it as 2024-01-31 14:30.</source>
      <translation>Die Zeit ist leer. Schreiben Sie sie als 2024-01-31 14:30.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>{name} has no column of actions, so each row is taken as a repair.</source>
      <translation>{name} hat keine Spalte mit Maßnahmen, daher gilt jede Zeile als Reparatur.</translation>
    </message>
    <message>
      <location filename="../core/fieldwork/work_log.py" />
      <source>The work ends before it starts. Swap the two times.</source>
      <translation>Die Arbeit endet vor ihrem Beginn. Vertauschen Sie die beiden Zeiten.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/build.py" />
      <source>Left out of the hydraulics: {nodes}. In the model no water gets there past {names}, so no leak is placed there. If there is a supply, correct the status or direction of those links.</source>
      <translation>In der Hydraulik ausgelassen: {nodes}. Im Modell gelangt über {names} kein Wasser dorthin, daher wird dort kein Leck geortet. Gibt es eine Versorgung, korrigieren Sie Status oder Richtung dieser Stränge.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/build.py" />
      <source>Left out of the hydraulics: the readings of {names}. In the model each is on a closed link, or in a part that has no supply or no demand.</source>
      <translation>In der Hydraulik ausgelassen: die Messwerte von {names}. Im Modell liegen sie an einem geschlossenen Strang oder in einem Teil ohne Versorgung oder Verbrauch.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/engine.py" />
      <source>EPANET cannot simulate {name}. {details}. Check that the model runs in EPANET itself.</source>
      <translation>EPANET kann {name} nicht simulieren. {details}. Prüfen Sie, ob das Modell in EPANET selbst läuft.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/layout.py" />
      <source>{error} Tracking uses the model's layout alone, so it places a leak only roughly. Mend the model and train again for shorter search lists.</source>
      <translation>{error} Die Verfolgung nutzt nur den Netzplan des Modells und ortet ein Leck daher nur grob. Berichtigen Sie das Modell und trainieren Sie neu, um kürzere Suchlisten zu erhalten.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/layout.py" />
      <source>The model has no demand. Tracking spreads the measured demand along the mains, so it places a leak only roughly. Give the junctions their demands for shorter search lists.</source>
      <translation>Das Modell hat keinen Verbrauch. Die Verfolgung verteilt den gemessenen Verbrauch auf die Leitungen und ortet ein Leck daher nur grob. Geben Sie den Knoten ihren Verbrauch, um kürzere Suchlisten zu erhalten.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/library.py" />
      <source>Found no EPANET library for this computer. Install wntr, or set {own_library} to the path of an EPANET 2.2 library.</source>
      <translation>Für diesen Rechner wurde keine EPANET-Bibliothek gefunden. Installieren Sie wntr oder setzen Sie {own_library} auf den Pfad einer EPANET-2.2-Bibliothek.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/library.py" />
      <source>{path} cannot be used as EPANET on this computer ({error}). Set {own_library} to the path of an EPANET 2.2 library.</source>
      <translation>{path} ist auf diesem Rechner nicht als EPANET verwendbar ({error}). Setzen Sie {own_library} auf den Pfad einer EPANET-2.2-Bibliothek.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/library.py" />
      <source>EPANET cannot work in {folder}. Set the environment variable TMPDIR to a folder that may be written to, with only the letters A to Z in its path.</source>
      <translation>EPANET kann in {folder} nicht arbeiten. Setzen Sie die Umgebungsvariable TMPDIR auf einen beschreibbaren Ordner, dessen Pfad nur die Buchstaben A bis Z enthält.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/metering.py" />
      <source>No flow meter was read in training, so the demand stays a guess. Add the inlets'.</source>
      <translation>Im Training wurde kein Durchflussmesser gelesen, der Verbrauch bleibt daher geschätzt. Ergänzen Sie die der Einspeisungen.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/metering.py" />
      <source>Meter '{name}' is taken to read from {start} to {end}, but that is unsure. If it is wrong, give it 1 under 'reverse' in the sensor table.</source>
      <translation>Zähler '{name}' misst vermutlich von {start} nach {end}, sicher ist das nicht. Falls falsch, tragen Sie in der Sensortabelle unter 'reverse' eine 1 ein.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/metering.py" />
      <source>Reading against the way that their pipes are drawn: {names}.</source>
      <translation>Messen entgegen der Zeichenrichtung ihrer Leitung: {names}.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/metering.py" />
      <source>The demand is scaled to the meters: {demand_m3h:,.1f} m³/h in all.</source>
      <translation>Der Verbrauch wird auf die Zähler skaliert: insgesamt {demand_m3h:,.1f} m³/h.</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/solver.py" />
      <source>part of it has no source</source>
      <translation>ein Teil hat keine Einspeisung</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/solver.py" />
      <source>its equations are singular</source>
      <translation>die Gleichungen sind singulär</translation>
    </message>
    <message>
      <location filename="../core/hydraulics/solver.py" />
      <source>its flows do not settle</source>
      <translation>die Durchflüsse konvergieren nicht</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The meter repeats one value</source>
      <translation>Der Zähler wiederholt einen Wert</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The meter reads zero, so it is dead or the supply is shut</source>
      <translation>Der Zähler zeigt null, ist also ausgefallen, oder die Versorgung ist abgesperrt</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The meter has sent no reading for a day, while others have</source>
      <translation>Der Zähler hat einen Tag lang nichts gesendet, andere dagegen schon</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or the usual ups and downs, {percent:.0f} %.</source>
      <translation>Oder das übliche Auf und Ab, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a sudden leak, {percent:.0f} %.</source>
      <translation>Oder ein plötzliches Leck, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a growing leak, {percent:.0f} %.</source>
      <translation>Oder ein wachsendes Leck, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a transfer from another zone, {percent:.0f} %.</source>
      <translation>Oder eine Umverteilung aus einer anderen Zone, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a fault of the meter, {percent:.0f} %.</source>
      <translation>Oder ein Fehler des Zählers, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a passing draw, {percent:.0f} %.</source>
      <translation>Oder eine vorübergehende Entnahme, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a draw that has passed, {percent:.0f} %.</source>
      <translation>Oder eine beendete Entnahme, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or the end of a dip, {percent:.0f} %.</source>
      <translation>Oder das Ende eines Verbrauchstiefs, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or the growth of an earlier leak, {percent:.0f} %.</source>
      <translation>Oder das Wachsen eines früheren Lecks, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a small drift of the level, {percent:.0f} %.</source>
      <translation>Oder eine kleine Drift des Niveaus, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a fall of the level, {percent:.0f} %.</source>
      <translation>Oder ein Rückgang des Niveaus, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>Or a change of demand, {percent:.0f} %.</source>
      <translation>Oder eine Änderung des Verbrauchs, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The inflow reads {size:.2f} times its usual value by night and by day, so the scale or unit of a meter has changed.</source>
      <translation>Der Zufluss zeigt bei Tag und Nacht das {size:.2f}-Fache des Üblichen; Skalierung oder Einheit eines Zählers hat sich also geändert.</translation>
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
      <translation>Der Zufluss stieg um {size}, während der von {other} ebenso sank: Vielleicht ist ein Trennschieber offen.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>(with {items})</source>
      <translation>(mit {items})</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} rose by {size} for {hours:.0f} h, and fell back.</source>
      <translation>Der Nettozufluss der Zone{whole} stieg für {hours:.0f} h um {size} und ging wieder zurück.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} rose by {size}, but later readings show no leak.</source>
      <translation>Der Nettozufluss der Zone{whole} stieg um {size}, doch spätere Messwerte zeigen kein Leck.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} rose by {most:.1f} m³/h. A fall on {day} left {size}.</source>
      <translation>Der Nettozufluss der Zone{whole} stieg um {most:.1f} m³/h. Nach einem Rückgang am {day} blieben {size}.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} leapt by {size}, far beyond its usual draws.</source>
      <translation>Der Nettozufluss der Zone{whole} sprang um {size}, weit über die üblichen Entnahmen.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} stepped up by {size}, by night as by day.</source>
      <translation>Der Nettozufluss der Zone{whole} stieg sprunghaft um {size}, nachts wie tags.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>The zone's net inflow{whole} crept up by {size}, by night as by day.</source>
      <translation>Der Nettozufluss der Zone{whole} stieg schleichend um {size}, nachts wie tags.</translation>
    </message>
    <message>
      <location filename="../core/inflow/describe.py" />
      <source>{outages}. The zone's inflow went unseen for {unseen}.</source>
      <translation>{outages}. Der Zufluss der Zone blieb {unseen} lang unbeobachtet.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>The index needs the average pressure. The night's gives it only with a logger in the zone.</source>
      <translation>Der Index braucht den mittleren Druck. Aus dem Nachtdruck folgt er nur mit einem Logger in der Zone.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>The index is unreliable under {small_zone_connections:,} connections.</source>
      <translation>Unter {small_zone_connections:,} Hausanschlüssen ist der Index unzuverlässig.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>The index is unreliable under {low_pressure_m:g} m of pressure.</source>
      <translation>Unter {low_pressure_m:g} m Druck ist der Index unzuverlässig.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>assumed from population</source>
      <translation>aus der Einwohnerzahl geschätzt</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>assumed from connections</source>
      <translation>aus den Hausanschlüssen geschätzt</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>assumed from the daily swing</source>
      <translation>aus dem Tagesgang geschätzt</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>No week has {fewest_nights} full nights with a flow into the zone.</source>
      <translation>Keine Woche hat {fewest_nights} vollständige Nächte mit Zufluss in die Zone.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>The night use is above the night flow: check it.</source>
      <translation>Der Nachtverbrauch liegt über dem Nachtzufluss: bitte prüfen.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>Its last week of full nights ended on {dates}.</source>
      <translation>Die letzte Woche mit vollständigen Nächten endete am {dates}.</translation>
    </message>
    <message>
      <location filename="../core/inflow/leakage.py" />
      <source>A meter's fault or a network change is open, so earlier weeks are left out.</source>
      <translation>Ein Zählerfehler oder eine Netzänderung ist offen, frühere Wochen bleiben daher außen vor.</translation>
    </message>
    <message>
      <location filename="../core/inflow/merge.py" />
      <source>The inflow showed it first, and pressures on {reported}.</source>
      <translation>Zuerst zeigte es der Zufluss, die Drücke am {reported}.</translation>
    </message>
    <message>
      <location filename="../core/inflow/run.py" />
      <source>The saved state is of other zones. Use its model, or start with a new state file.</source>
      <translation>Der gespeicherte Zustand gehört zu anderen Zonen. Verwenden Sie sein Modell oder eine neue Zustandsdatei.</translation>
    </message>
    <message>
      <location filename="../core/inflow/run.py" />
      <source>No full night, and so no night flow, for {names}. It needs readings from midnight to {night_end_h}:00, at most 2 hours apart.</source>
      <translation>Keine vollständige Nacht und damit kein Nachtzufluss für {names}. Nötig sind Messwerte von Mitternacht bis {night_end_h}:00, höchstens 2 Stunden auseinander.</translation>
    </message>
    <message>
      <location filename="../core/inflow/run.py" />
      <source>The net inflow of {names} is negative on some nights, which get no leakage figure. Check each meter's sign, and that no inlet or tank is missing.</source>
      <translation>Der Nettozufluss von {names} ist in manchen Nächten negativ; für sie gibt es keinen Verlustwert. Prüfen Sie die Vorzeichen der Zähler und ob eine Einspeisung oder ein Behälter fehlt.</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>its meters were read together for under {fewest_hours} hours</source>
      <translation>ihre Zähler wurden weniger als {fewest_hours} Stunden gemeinsam gelesen</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>Zone {zone} has under {fewest_hours} hours of inflow in the training period. Its inflow is learned from {time} to {time2} instead.</source>
      <translation>Zone {zone} hat im Trainingszeitraum weniger als {fewest_hours} Stunden Zufluss. Er wird stattdessen von {time} bis {time2} gelernt.</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>{name} only rises. If the meter counts up, give it a unit of volume, such as m3</source>
      <translation>{name} steigt nur. Falls es ein Zählerstand ist, geben Sie eine Volumeneinheit wie m3 an</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>its net inflow stands still, or has too many gaps. Check its meters and their units</source>
      <translation>ihr Nettozufluss steht still oder hat zu viele Lücken. Prüfen Sie Zähler und Einheiten</translation>
    </message>
    <message>
      <location filename="../core/inflow/training.py" />
      <source>its net inflow is negative or nil in {share:.0%} of the hours. Check each meter's sign and unit, and that no inlet is missing</source>
      <translation>ihr Nettozufluss ist in {share:.0%} der Stunden negativ oder null. Prüfen Sie Vorzeichen und Einheit der Zähler und ob eine Einspeisung fehlt</translation>
    </message>
    <message>
      <location filename="../core/jobs/amend.py" />
      <source>The study has this network and these sensors already.</source>
      <translation>Die Studie hat dieses Netz und diese Sensoren bereits.</translation>
    </message>
    <message>
      <location filename="../core/jobs/amend.py" />
      <source>Pipes that have a new id, and are known by their place: {renamed}.</source>
      <translation>Leitungen mit neuer ID, die an ihrer Lage erkannt wurden: {renamed}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/amend.py" />
      <source>New meters are used once they have read for {days} days: {names}. Until then their zones are watched less well.</source>
      <translation>Neue Zähler werden verwendet, sobald sie {days} Tage gemessen haben: {names}. Bis dahin werden ihre Zonen schlechter überwacht.</translation>
    </message>
    <message>
      <location filename="../core/jobs/amend.py" />
      <source>No zone could be watched until {names} have read for {days} days. Give the table when the export folder holds that many.</source>
      <translation>Keine Zone ließe sich überwachen, bis {names} {days} Tage gemessen haben. Geben Sie die Tabelle an, wenn der Exportordner so viele enthält.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>Wrote the findings, the report and the mended files to {folder}.</source>
      <translation>Befunde, Bericht und berichtigte Dateien wurden nach {folder} geschrieben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>The audit would write over {path}, which it was given. Choose another folder.</source>
      <translation>Die Prüfung würde ihre Eingabe {path} überschreiben. Wählen Sie einen anderen Ordner.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>The audit needs a whole day of readings, and the period has {hours:.0f} h. Give a few days.</source>
      <translation>Die Prüfung braucht einen ganzen Tag Messwerte, und der Zeitraum hat {hours:.0f} h. Geben Sie einige Tage an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>Auditing the readings from {time} to {time2}.</source>
      <translation>Die Messwerte von {time} bis {time2} werden geprüft.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>Not audited, as they have no usable reading in those days: {names}.</source>
      <translation>Nicht geprüft, da sie in diesen Tagen keinen brauchbaren Messwert haben: {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>The model was not audited. {error}</source>
      <translation>Das Modell wurde nicht geprüft. {error}</translation>
    </message>
    <message>
      <location filename="../core/jobs/audit.py" />
      <source>For a map of these errors and for mended files, run 'Audit the model' (sicams audit).</source>
      <translation>Eine Karte dieser Fehler und berichtigte Dateien liefert 'Modell prüfen' (sicams audit).</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>Built {count} pipes, {length_km:,.1f} km in all.</source>
      <translation>{count} Leitungen erstellt, insgesamt {length_km:,.1f} km.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>With no elevations each zone is drawn flat. Training learns the loggers' levels.</source>
      <translation>Ohne Höhen wird jede Zone als eben angenommen. Das Training lernt die Höhenlage der Logger.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>{output} is one of the layers. Give the EPANET file a name of its own.</source>
      <translation>{output} ist einer der Layer. Geben Sie der EPANET-Datei einen eigenen Namen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>Wrote the network to {output}, and what was mended or left out to {mends_file}.</source>
      <translation>Das Netz wurde nach {output} geschrieben, Korrekturen und Auslassungen nach {mends_file}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>The tolerance must be 0 to 100 m, not {tolerance_m:g}.</source>
      <translation>Die Toleranz muss 0 bis 100 m betragen, nicht {tolerance_m:g}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>A field is named for the {layer}, but no such layer is given. Add it.</source>
      <translation>Für {layer} ist ein Feld benannt, aber kein solcher Layer angegeben. Ergänzen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>EPANET opens the network. It has too many loops to be solved here as a trial.</source>
      <translation>EPANET öffnet das Netz. Für eine Proberechnung hat es hier zu viele Maschen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>In EPANET the flows do not settle. Check the valves' settings and the pumps.</source>
      <translation>In EPANET konvergieren die Durchflüsse nicht. Prüfen Sie die Sollwerte der Ventile und die Pumpen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build.py" />
      <source>In EPANET the pressure is negative at {names}. Check the heads, the elevations, the demands and their units, and that no pump is missing.</source>
      <translation>In EPANET ist der Druck bei {names} negativ. Prüfen Sie Druckhöhen, Geländehöhen, Verbrauch und Einheiten und ob eine Pumpe fehlt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/build_apart.py" />
      <source>The Python that builds the network did not start, or stopped. Check that memory is free, or use the command 'sicams build'.</source>
      <translation>Das Python, das das Netz aufbaut, ist nicht gestartet oder abgebrochen. Prüfen Sie den freien Arbeitsspeicher oder nutzen Sie den Befehl 'sicams build'.</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Wrote {table_file}, {summary_file} and {picture_file} to {folder}.</source>
      <translation>{table_file}, {summary_file} und {picture_file} wurden nach {folder} geschrieben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>{names}: no reading can be used. The findings above say why.</source>
      <translation>{names}: Kein Messwert ist brauchbar. Die Befunde oben nennen den Grund.</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>No zone can be tracked. {error}</source>
      <translation>In keiner Zone ist Tracking möglich. {error}</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Readings flagged '{good_quality}' count as good.</source>
      <translation>Messwerte mit der Kennung '{good_quality}' gelten als gut.</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Sensor</source>
      <translation>Sensor</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Unit</source>
      <translation>Einheit</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Step</source>
      <translation>Takt</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Read</source>
      <translation>Gelesen</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Coverage</source>
      <translation>Abdeckung</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>Findings</source>
      <translation>Befunde</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>not in the exports</source>
      <translation>nicht in den Exporten</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>longest gap: {duration}</source>
      <translation>längste Lücke: {duration}</translation>
    </message>
    <message>
      <location filename="../core/jobs/check.py" />
      <source>frozen: {duration}</source>
      <translation>eingefroren: {duration}</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>There is no sensor table, so the sites are proposed for a network with no sensors.</source>
      <translation>Ohne Sensortabelle werden die Messstellen für ein Netz ohne Sensoren vorgeschlagen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>Now</source>
      <translation>Jetzt</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>Proposed sites: {items}.</source>
      <translation>Vorgeschlagene Messstellen: {items}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>With them</source>
      <translation>Mit ihnen</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>The smallest leaks rest on the noise that training found, and are those seen within two days.</source>
      <translation>Die kleinsten Lecks beruhen auf dem im Training gefundenen Rauschen und sind die, die binnen zwei Tagen erkannt werden.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>{label}: no leak would be detected.</source>
      <translation>{label}: Kein Leck würde erkannt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>{label}: the median pipe shows a leak of {flow:.2g} m³/h, and a leak is placed {mean_m:,.0f} m off on average.</source>
      <translation>{label}: Auf der mittleren Leitung ist ein Leck ab {flow:.2g} m³/h erkennbar, und die Ortung weicht im Mittel {mean_m:,.0f} m ab.</translation>
    </message>
    <message>
      <location filename="../core/jobs/coverage.py" />
      <source>No sensor sees {blind_km:,.1f} km of pipe.</source>
      <translation>{blind_km:,.1f} km Leitung erfasst kein Sensor.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>'{method}' is not a method. Use {items}.</source>
      <translation>'{method}' ist keine Methode. Verwenden Sie {items}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>This model is from an earlier release. Train again to get night flow and leakage.</source>
      <translation>Dieses Modell stammt aus einer früheren Version. Trainieren Sie neu, um Nachtzufluss und Verluste zu erhalten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>This model has no baseline for the paper's method. Train on a longer period.</source>
      <translation>Dieses Modell hat keine Referenz für die Methode paper. Trainieren Sie mit einem längeren Zeitraum.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>{name} is left out from its move of {time}. To follow it, keep a study, or train on a sensor table with 'from' and 'to'.</source>
      <translation>{name} bleibt ab seiner Umsetzung am {time} unberücksichtigt. Um ihm zu folgen, führen Sie eine Studie oder trainieren Sie mit einer Sensortabelle mit 'from' und 'to'.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>Zone {zone} falls back on the paper's method: {why}.</source>
      <translation>Zone {zone} weicht auf die Methode paper aus: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>{state_path} was saved by the method '{state}'. Use that method, or start again with a new state file.</source>
      <translation>{state_path} wurde mit der Methode '{state}' gespeichert. Verwenden Sie diese Methode oder eine neue Zustandsdatei.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>{state_path} already covers these readings, which end at {time}. Give newer exports, or run without the state file.</source>
      <translation>{state_path} umfasst diese Messwerte schon; sie enden am {time}. Geben Sie neuere Exporte an oder rechnen Sie ohne Zustandsdatei.</translation>
    </message>
    <message>
      <location filename="../core/jobs/detect.py" />
      <source>Going on from {state_path} with the readings from {time}.</source>
      <translation>Fortsetzung von {state_path} mit den Messwerten ab {time}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>A leak cannot have run for {lookback_days:g} days. Give a number above 0.</source>
      <translation>Ein Leck kann nicht {lookback_days:g} Tage gelaufen sein. Geben Sie eine Zahl über 0 an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>There is no leak report and no known leak to compare. Check the two tables.</source>
      <translation>Es gibt weder Leckmeldungen noch bekannte Lecks zum Vergleich. Prüfen Sie beide Tabellen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>The period starts at {start}, after its end at {end}. Give another start or end.</source>
      <translation>Der Zeitraum beginnt am {start}, nach seinem Ende am {end}. Ändern Sie Beginn oder Ende.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>No known leak ran in the period scored, so every report is false. Check the dates.</source>
      <translation>Im bewerteten Zeitraum lief kein bekanntes Leck, jede Meldung ist also falsch. Prüfen Sie die Daten.</translation>
    </message>
    <message>
      <location filename="../core/jobs/evaluate.py" />
      <source>The table of flows has no column for {names}.</source>
      <translation>Die Tabelle der Leckraten hat keine Spalte für {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/find_leaks.py" />
      <source>{folder} holds a study already, so the exports are added to it and nothing is trained. For a new study, choose another folder or tick 'Replace' (REPLACE).</source>
      <translation>{folder} enthält schon eine Studie. Die Exporte werden ihr hinzugefügt, trainiert wird nichts. Für eine neue Studie wählen Sie einen anderen Ordner oder 'Ersetzen' (REPLACE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/find_leaks.py" />
      <source>{folder} holds a study that was trained with other values of {names}. To add exports, run 'Update a study'; to train again and keep the history, give that a model from 'Train'. For a new study, choose another folder or tick 'Replace' (REPLACE).</source>
      <translation>{folder} enthält eine Studie, die mit anderen Werten für {names} trainiert wurde. Exporte fügen Sie mit 'Studie aktualisieren' hinzu; um neu zu trainieren und den Verlauf zu behalten, geben Sie dort ein Modell aus 'Trainieren' an. Für eine neue Studie wählen Sie einen anderen Ordner oder 'Ersetzen' (REPLACE).</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>No pressure or level sensor has a usable reading from {time} to {time2}, so there is no field. Choose another time.</source>
      <translation>Kein Druck- oder Füllstandssensor hat von {time} bis {time2} einen brauchbaren Messwert, daher gibt es kein Feld. Wählen Sie eine andere Zeit.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>The field does without {names}: no usable reading from {time} to {time2}.</source>
      <translation>Das Feld kommt ohne {names} aus: kein brauchbarer Messwert von {time} bis {time2}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>Hot spots from {time} to {time2}:</source>
      <translation>Schwerpunkte von {time} bis {time2}:</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>{rank}. {sensor} fell, with a field value of {z2:.1f}.</source>
      <translation>{rank}. {sensor} ist gefallen, Feldwert {z2:.1f}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>{rank}. {sensor} rose, with a field value of {z2:.1f}.</source>
      <translation>{rank}. {sensor} ist gestiegen, Feldwert {z2:.1f}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>A frame cannot last {step_h:g} hours. Give 0 for automatic, or more.</source>
      <translation>Ein Einzelbild kann nicht {step_h:g} Stunden dauern. Geben Sie 0 (automatisch) oder mehr an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/interpolate.py" />
      <source>{count:,} frames of {nodes:,} nodes are more than {max_frame_values:,} points. Choose longer frames or a shorter period.</source>
      <translation>{count:,} Einzelbilder mit je {nodes:,} Knoten sind mehr als {max_frame_values:,} Punkte. Wählen Sie längere Einzelbilder oder einen kürzeren Zeitraum.</translation>
    </message>
    <message>
      <location filename="../core/jobs/network_or_model.py" />
      <source>{path} was trained with no network, which this job needs. Train with an EPANET file.</source>
      <translation>{path} wurde ohne Netz trainiert, hier wird aber eines gebraucht. Trainieren Sie mit einer EPANET-Datei.</translation>
    </message>
    <message>
      <location filename="../core/jobs/replay.py" />
      <source>What an earlier model found stands, since the study no longer has its sensors or its step. To have the present one judge that time too, add --rejudge.</source>
      <translation>Die Befunde eines früheren Modells bleiben bestehen, da die Studie dessen Sensoren oder Zeitschritt nicht mehr hat. Mit --rejudge beurteilt das jetzige auch jene Zeit.</translation>
    </message>
    <message>
      <location filename="../core/jobs/replay.py" />
      <source>A saved state of the study cannot be read, so the readings before it are judged again.</source>
      <translation>Ein gespeicherter Zustand der Studie ist unlesbar, daher werden die Messwerte davor neu bewertet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report.py" />
      <source>The study keeps the zones' facts and the prices in {folder}.</source>
      <translation>Die Studie speichert Zonendaten und Preise in {folder}.</translation>
    </message>
    <message>
      <location filename="../core/study/rows.py" />
      <source>{folder} is not a study. Choose a folder that Find leaks or an update wrote.</source>
      <translation>{folder} ist keine Studie. Wählen Sie einen Ordner, den 'Lecks finden' oder eine Aktualisierung geschrieben hat.</translation>
    </message>
    <message>
      <location filename="../core/jobs/utility.py" />
      <source>{name} has no polygons and none of the columns connections, population, mains_km, pressure_m and night_use_m3h. Add one, or leave it out.</source>
      <translation>{name} hat keine Polygone und keine der Spalten connections, population, mains_km, pressure_m und night_use_m3h. Ergänzen Sie eine oder lassen Sie die Tabelle weg.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report.py" />
      <source>The report covers {first} to {last}, since the study has no readings on the other days.</source>
      <translation>Der Bericht umfasst {first} bis {last}, da die Studie an den übrigen Tagen keine Messwerte hat.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report.py" />
      <source>With no billing table, real losses are from night flow, and billed use is left empty.</source>
      <translation>Ohne Abrechnungstabelle stammen die realen Verluste aus dem Nachtzufluss, und der abgerechnete Verbrauch bleibt leer.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>The bills cover under half of the period, so the total has no balance.</source>
      <translation>Die Abrechnungen decken weniger als die Hälfte des Zeitraums ab, daher hat die Summe keine Bilanz.</translation>
    </message>
    <message>
      <location filename="../core/jobs/report.py" />
      <source>No logger is proposed. {error}</source>
      <translation>Es wird kein Logger vorgeschlagen. {error}</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>Placed {count} sensors: pressures, meters on sources and pumps, and tank levels.</source>
      <translation>{count} Sensoren gesetzt: Drücke, Zähler an Einspeisungen und Pumpen sowie Behälterstände.</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>Simulating {days} days from {start} with {count} events.</source>
      <translation>Simuliert werden {days} Tage ab {start} mit {count} Ereignissen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>Hardships: {hardships}</source>
      <translation>Erschwernisse: {hardships}</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>{event} from {start} to {end}</source>
      <translation>{event} von {start} bis {end}</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>{event} from {start} on</source>
      <translation>{event} ab {start}</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>, {lost_m3:,.0f} m³</source>
      <translation>, {lost_m3:,.0f} m³</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>Holidays: {items}.</source>
      <translation>Feiertage: {items}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/simulate.py" />
      <source>The {what} is empty. Give a date such as 2024-01-01.</source>
      <translation>Die Angabe „{what}“ ist leer. Geben Sie ein Datum wie 2024-01-01 an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Wrote the model to {output}.</source>
      <translation>Das Modell wurde nach {output} geschrieben.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>The baseline comes from simulation. Wherever the real network differs from the model by more than the noise settings allow, it will alarm: retrain as soon as there is a week of readings.</source>
      <translation>Die Referenz stammt aus einer Simulation. Wo das echte Netz stärker vom Modell abweicht, als die Rauscheinstellungen zulassen, gibt es Alarm: Trainieren Sie neu, sobald eine Woche Messwerte vorliegt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Trained {zone}on {start} to {end}.</source>
      <translation>Training {zone}von {start} bis {end}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>zone {zone}</source>
      <translation>Zone {zone}</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>A training period is for zone '{first}', but the zones are {names}.</source>
      <translation>Ein Trainingszeitraum gilt für Zone '{first}', die Zonen sind aber {names}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>No zone's inflow can be watched. {items}</source>
      <translation>In keiner Zone lässt sich der Zufluss überwachen. {items}</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>The paper's method cannot be used with this model. {error}</source>
      <translation>Die Methode paper ist mit diesem Modell nicht nutzbar. {error}</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>{rank}. {start}/{end}@{zone}  (drift {drift:.2f}, night loss {night_loss:.2f})</source>
      <translation>{rank}. {start}/{end}@{zone}  (Drift {drift:.2f}, Nachtverlust {night_loss:.2f})</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Simulated weeks, known leaks and the clustering of sensors need the network (--network). Give it, or leave them out.</source>
      <translation>Simulierte Wochen, bekannte Lecks und das Gruppieren von Sensoren brauchen das Netz (--network). Geben Sie es an oder verzichten Sie darauf.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Give either SCADA exports or, with no history, a number of weeks to simulate.</source>
      <translation>Geben Sie entweder SCADA-Exporte an oder, ohne Historie, die Zahl der zu simulierenden Wochen.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Training by simulation needs a sensor table, with sensor, element, kind and unit.</source>
      <translation>Das Training per Simulation braucht eine Sensortabelle mit sensor, element, kind und unit.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Training by simulation takes no periods and no known leaks. Leave them out.</source>
      <translation>Das Training per Simulation nimmt keine Zeiträume und keine bekannten Lecks. Lassen Sie sie weg.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>The simulated step must be 1 to 1440 minutes, not {step_minutes:g}.</source>
      <translation>Der simulierte Takt muss 1 bis 1440 Minuten betragen, nicht {step_minutes:g}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>Leak flows need the table of known leaks too, with each one's pipe and start.</source>
      <translation>Zu Leckraten gehört auch die Tabelle der bekannten Lecks mit Leitung und Beginn.</translation>
    </message>
    <message>
      <location filename="../core/jobs/train.py" />
      <source>The quietest days are sought for each of the network's zones, within one period. Give at most one period, and leave the clustering of sensors off.</source>
      <translation>Die ruhigsten Tage werden je Zone des Netzes innerhalb eines Zeitraums gesucht. Geben Sie höchstens einen an und lassen Sie das Gruppieren von Sensoren aus.</translation>
    </message>
    <message>
      <location filename="../core/jobs/update.py" />
      <source>Some of this concerns readings that were judged before, so those are judged again.</source>
      <translation>Ein Teil betrifft schon bewertete Messwerte; diese werden neu bewertet.</translation>
    </message>
    <message>
      <location filename="../core/jobs/update.py" />
      <source>A new study starts from a model and exports. Give sensors and a network to 'sicams train'.</source>
      <translation>Eine neue Studie beginnt mit einem Modell und Exporten. Sensoren und Netz gehören zu 'sicams train'.</translation>
    </message>
    <message>
      <location filename="../core/jobs/update.py" />
      <source>Give either a model (--model), or sensors and a network for the study to train on.</source>
      <translation>Geben Sie entweder ein Modell an (--model) oder Sensoren und ein Netz, mit denen die Studie trainiert.</translation>
    </message>
    <message>
      <location filename="../core/jobs/update.py" />
      <source>A date (--from) is that of new sensors or a new network. Give one of them too.</source>
      <translation>Ein Datum (--from) gilt für neue Sensoren oder ein neues Netz. Geben Sie auch eines davon an.</translation>
    </message>
    <message>
      <location filename="../core/jobs/utility.py" />
      <source>No node of {name} lies in the zones' polygons. Give the network's CRS (--crs).</source>
      <translation>Kein Knoten von {name} liegt in den Zonenpolygonen. Geben Sie das KBS des Netzes an (--crs).</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>it has no sensor of its own</source>
      <translation>sie hat keinen eigenen Sensor</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>tracking needs a model trained on real readings</source>
      <translation>das Tracking braucht ein mit echten Messwerten trainiertes Modell</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>its inflow ({terms})</source>
      <translation>ihren Zufluss ({terms})</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>{before}, which it shares with {names}</source>
      <translation>{before}, gemeinsam mit {names}</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>meters do not enclose it</source>
      <translation>Zähler schließen sie nicht ein</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by {inflow} alone, as there is no network.</source>
      <translation>Zone {zone} wird nur über {inflow} überwacht, da es kein Netz gibt.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is not watched: {why}.</source>
      <translation>Zone {zone} wird nicht überwacht: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>it has no flow meter</source>
      <translation>sie hat keinen Durchflussmesser</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by tracking and by {inflow}.</source>
      <translation>Zone {zone} wird per Tracking und über {inflow} überwacht.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by tracking, with no night flow ({no_inflow}).</source>
      <translation>Zone {zone} wird per Tracking überwacht, ohne Nachtzufluss ({no_inflow}).</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by the paper's method and by {inflow}. It is not tracked: {untracked}.</source>
      <translation>Zone {zone} wird mit der Methode paper und über {inflow} überwacht. Kein Tracking: {untracked}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by the paper's method, with no night flow ({no_inflow}). It is not tracked: {untracked}.</source>
      <translation>Zone {zone} wird mit der Methode paper überwacht, ohne Nachtzufluss ({no_inflow}). Kein Tracking: {untracked}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zone} is watched by {inflow} alone: {why}.</source>
      <translation>Zone {zone} wird nur über {inflow} überwacht: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>Zone {zones} is not watched by itself: {why}.</source>
      <translation>Zone {zones} wird nicht für sich überwacht: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>{count} zones are not watched by themselves ({names}). For each: {why}.</source>
      <translation>{count} Zonen werden nicht für sich überwacht ({names}). Für jede gilt: {why}.</translation>
    </message>
    <message>
      <location filename="../core/jobs/watching.py" />
      <source>- the rise of {name}</source>
      <translation>- Anstieg von {name}</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name} has no column of billed water. Add one, headed billed_m3.</source>
      <translation>{name} hat keine Spalte für abgerechnetes Wasser. Fügen Sie eine mit der Überschrift billed_m3 hinzu.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name} has no billed volume. Add a row for each zone and billing period.</source>
      <translation>{name} enthält keine abgerechnete Menge. Fügen Sie je Zone und Abrechnungszeitraum eine Zeile hinzu.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name}: '{heading}' has no known unit of volume. Use one of {names}.</source>
      <translation>{name}: '{heading}' hat keine bekannte Volumeneinheit. Verwenden Sie eine von {names}.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the row names no zone. Fill it in, or remove a row of totals.</source>
      <translation>die Zeile nennt keine Zone. Tragen Sie sie ein oder entfernen Sie die Summenzeile.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name} has {names}. The zones are {names2}. Use those.</source>
      <translation>{name} enthält {names}. Die Zonen sind {names2}. Verwenden Sie diese.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>In the billing table, but no zone here: {names}. The zones are {names2}.</source>
      <translation>In der Abrechnungstabelle, aber hier keine Zone: {names}. Die Zonen sind {names2}.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>{name} has no billing periods. Add the columns start and end, or month.</source>
      <translation>{name} hat keine Abrechnungszeiträume. Fügen Sie die Spalten start und end oder month hinzu.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>a billing period needs its start and its end. Give both.</source>
      <translation>ein Abrechnungszeitraum braucht Beginn und Ende. Geben Sie beides an.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the billing period ends before it starts. Swap the two dates.</source>
      <translation>der Abrechnungszeitraum endet vor seinem Beginn. Vertauschen Sie beide Daten.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the month is empty. Write it as 2024-01.</source>
      <translation>der Monat ist leer. Schreiben Sie ihn als 2024-01.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>Give each day of a zone one period.</source>
      <translation>Ordnen Sie jeden Tag einer Zone nur einem Zeitraum zu.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>Name each row's zone, or mend its dates.</source>
      <translation>Nennen Sie in jeder Zeile die Zone oder korrigieren Sie die Daten.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the bill repeats that of line {line}. Remove one, or add them up.</source>
      <translation>die Abrechnung wiederholt die aus Zeile {line}. Entfernen Sie eine oder addieren Sie beide.</translation>
    </message>
    <message>
      <location filename="../core/leakage/billing.py" />
      <source>the billing period overlaps that of line {line}. {cure}</source>
      <translation>der Abrechnungszeitraum überschneidet sich mit dem aus Zeile {line}. {cure}</translation>
    </message>
    <message>
      <location filename="../core/leakage/periods.py" />
      <source>The period starts at {start}, after its end at {end}. Swap the two.</source>
      <translation>Der Zeitraum beginnt am {start}, nach seinem Ende am {end}. Vertauschen Sie beide.</translation>
    </message>
    <message>
      <location filename="../core/leakage/periods.py" />
      <source>The study has no readings in that period. They run from {dates} to {dates2}. Choose a period within that.</source>
      <translation>Die Studie hat in diesem Zeitraum keine Messwerte. Sie reichen von {dates} bis {dates2}. Wählen Sie einen Zeitraum darin.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>The night use is assumed, so a works that draws by night passes for leakage.</source>
      <translation>Der Nachtverbrauch ist angenommen; ein Betrieb, der nachts Wasser bezieht, gilt daher als Verlust.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Use and apparent losses exceed the input. Check the bills, the shares and the meters.</source>
      <translation>Verbrauch und scheinbare Verluste übersteigen die Einspeisung. Prüfen Sie Abrechnungen, Anteile und Zähler.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>The billing table names no zones, and the meters do not measure {names}. Give each row its zone.</source>
      <translation>Die Abrechnungstabelle nennt keine Zonen, und die Zähler erfassen {names} nicht. Geben Sie jeder Zeile ihre Zone.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Its inflow is not measured, so only its known leaks count.</source>
      <translation>Ihr Zufluss wird nicht gemessen, daher zählen nur ihre bekannten Lecks.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>It includes {names}, since no meter parts them.</source>
      <translation>Sie umfasst {names}, da kein Zähler sie trennt.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>The billing table has no row for {names}.</source>
      <translation>Die Abrechnungstabelle hat keine Zeile für {names}.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Its meters were not read for over a month.</source>
      <translation>Ihre Zähler lieferten über einen Monat lang keine Werte.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Bills cover {percent:.0f} % of its input. The other days' losses are from night flow.</source>
      <translation>Abrechnungen decken {percent:.0f} % ihrer Einspeisung ab. Die Verluste der übrigen Tage stammen aus dem Nachtzufluss.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>Its known leaks lost more than its real losses allow. Check their flows.</source>
      <translation>Ihre bekannten Lecks verloren mehr, als ihre realen Verluste zulassen. Prüfen Sie deren Leckraten.</translation>
    </message>
    <message>
      <location filename="../core/leakage/statement.py" />
      <source>One of its leaks has no size, and is left out of the total.</source>
      <translation>Eines ihrer Lecks hat keine Größe und fehlt in der Summe.</translation>
    </message>
    <message>
      <location filename="../core/leakage/terms.py" />
      <source>{name} cannot be {value:g}. Give a number from 0 up.</source>
      <translation>{name} kann nicht {value:g} sein. Geben Sie eine Zahl ab 0 an.</translation>
    </message>
    <message>
      <location filename="../core/leakage/terms.py" />
      <source>{name} cannot be {value:g}. Give a number from 0 to 100.</source>
      <translation>{name} kann nicht {value:g} sein. Geben Sie eine Zahl von 0 bis 100 an.</translation>
    </message>
    <message>
      <location filename="../core/location/raster.py" />
      <source>A cell of {cell_m:g} m does not give a raster of 1 to {max_cells:,} cells. Choose a larger cell, or 0 to fit the network.</source>
      <translation>Eine Zelle von {cell_m:g} m ergibt kein Raster mit 1 bis {max_cells:,} Zellen. Wählen Sie eine größere oder 0, passend zum Netz.</translation>
    </message>
    <message>
      <location filename="../core/location/settings.py" />
      <source>The circles' radius must be above 0 m, not {radius_m:g}.</source>
      <translation>Der Kreisradius muss über 0 m liegen, nicht bei {radius_m:g}.</translation>
    </message>
    <message>
      <location filename="../core/location/settings.py" />
      <source>The number of hot spots must be 1 or more, not {top}.</source>
      <translation>Die Zahl der Schwerpunkte muss mindestens 1 sein, nicht {top}.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>{name} places its sensors on elements of a network. Give that network (--network), or give each meter a zone and a sign.</source>
      <translation>{name} legt die Sensoren auf Elemente eines Netzes. Geben Sie dieses Netz an (--network) oder jedem Zähler Zone und Vorzeichen.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>the sign of '{name}' is '{sign}'. Use 1 for an inlet, -1 for an outlet.</source>
      <translation>Das Vorzeichen von '{name}' ist '{sign}'. Verwenden Sie 1 für Zulauf, -1 für Ablauf.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>sensor '{name}' is listed twice for its zone. Keep one of the rows.</source>
      <translation>Sensor '{name}' steht für seine Zone zweimal darin. Behalten Sie eine Zeile.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>the level '{name}' needs its tank's area_m2 to count as a flow.</source>
      <translation>Der Füllstand '{name}' braucht area_m2 seines Behälters, um als Durchfluss zu zählen.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>{name} lists no flow meter among {names}. Add each zone's inlet meters, or give the network (--network) to work from pressures.</source>
      <translation>{name} nennt unter {names} keinen Durchflussmesser. Ergänzen Sie die Zulaufzähler jeder Zone oder geben Sie das Netz an (--network), um mit Drücken zu arbeiten.</translation>
    </message>
    <message>
      <location filename="../core/network/balances.py" />
      <source>its rows</source>
      <translation>seinen Zeilen</translation>
    </message>
    <message>
      <location filename="../core/network/candidates.py" />
      <source>Candidates for a logger need a network. Leave them out, or train with one.</source>
      <translation>Mögliche Loggerstandorte brauchen ein Netz. Lassen Sie sie weg oder trainieren Sie mit einem Netz.</translation>
    </message>
    <message>
      <location filename="../core/network/candidates.py" />
      <source>{name} has no candidate at a junction of {name2}. Give the column node, or x and y in the network's coordinates.</source>
      <translation>{name} hat keinen Standort an einem Knoten von {name2}. Geben Sie die Spalte node an, oder x und y in den Koordinaten des Netzes.</translation>
    </message>
    <message>
      <location filename="../core/network/candidates.py" />
      <source>{name}: candidates with no junction nearby are left out: {names}.</source>
      <translation>{name}: Standorte ohne Knoten in der Nähe werden ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/network/drawing.py" />
      <source>The CRS '{code}' is not known. Give a code such as EPSG:28992, or leave it empty.</source>
      <translation>Das KBS '{code}' ist unbekannt. Geben Sie einen Code wie EPSG:28992 an oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../core/network/drawing.py" />
      <source>The coordinates of {name} (near {x:.6g}, {y:.6g}) lie outside the CRS {name2}. Choose the CRS that the model was drawn in, or leave it empty.</source>
      <translation>Die Koordinaten von {name} (um {x:.6g} / {y:.6g}) liegen außerhalb des KBS {name2}. Wählen Sie das KBS, in dem das Modell gezeichnet wurde, oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{path} has no [PIPES]. Give an EPANET network file (.inp).</source>
      <translation>{path} hat keinen Abschnitt [PIPES]. Geben Sie eine EPANET-Netzdatei (.inp) an.</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{path}: [LEAKAGE] is left out of the hydraulics; the baseline holds steady leakage.</source>
      <translation>{path}: [LEAKAGE] bleibt in der Hydraulik unberücksichtigt; gleichbleibende Verluste stecken in der Referenz.</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{path} has no coordinates. The map is a diagram drawn from the pipes' lengths.</source>
      <translation>{path} hat keine Koordinaten. Die Karte ist ein Schema aus den Leitungslängen.</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{path} has no coordinates for {placed}. They were placed from their neighbours.</source>
      <translation>{path} hat keine Koordinaten für {placed}. Sie wurden nach ihren Nachbarn platziert.</translation>
    </message>
    <message>
      <location filename="../core/network/inp.py" />
      <source>{file}, line {number}: '{items}' gives no x and y. Points left out for that reason: {count}.</source>
      <translation>{file}, Zeile {number}: '{items}' ergibt kein x und y. Deshalb ausgelassene Punkte: {count}.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>the {what} '{name}' is not defined. Add it, or correct the id.</source>
      <translation>{what} '{name}' ist nicht definiert. Ergänzen Sie das Element oder korrigieren Sie die ID.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>x value</source>
      <translation>x-Wert</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>y value</source>
      <translation>y-Wert</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>link '{words}' starts and ends at one node. Remove it.</source>
      <translation>Strang '{words}' beginnt und endet am selben Knoten. Entfernen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>the {what} id '{words}' is already used on line {number}. Rename one.</source>
      <translation>Die ID '{words}' ({what}) kommt schon in Zeile {number} vor. Benennen Sie eine um.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>initial level</source>
      <translation>Anfangswasserstand</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>minimum level</source>
      <translation>Mindestwasserstand</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>maximum level</source>
      <translation>Höchstwasserstand</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>minimum volume</source>
      <translation>Mindestvolumen</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>minor loss</source>
      <translation>Einzelverlust</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>pump keyword</source>
      <translation>Pumpenschlüsselwort</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>pump '{words}' has neither a HEAD curve nor a POWER. Add one.</source>
      <translation>Pumpe '{words}' hat weder HEAD-Kennlinie noch POWER. Ergänzen Sie eines.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>pump value</source>
      <translation>Pumpenwert</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>pump '{words}' has an incomplete curve. Give it a HEAD curve.</source>
      <translation>Pumpe '{words}' hat eine unvollständige Kennlinie. Geben Sie eine HEAD-Kennlinie an.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_elements.py" />
      <source>valve type</source>
      <translation>Ventiltyp</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>{file}, line {number}: {problem}</source>
      <translation>{file}, Zeile {number}: {problem}</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>the {what} is missing after '{items}'. Add it.</source>
      <translation>Die Angabe „{what}“ fehlt nach '{items}'. Ergänzen Sie sie.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>the {what} '{word}' is not a number. Write it like 1234.5.</source>
      <translation>{what} '{word}' ist keine Zahl. Schreiben Sie etwa 1234.5.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>the {what} of '{words}' is {value:g}. It must be above zero.</source>
      <translation>{what} von '{words}' ist {value:g}. Der Wert muss größer als null sein.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>the {what} '{word}' is not known. Use {items}.</source>
      <translation>{what} '{word}' ist unbekannt. Verwenden Sie {items}.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>'{text} {unit}' is not a time. Write it like 1:30 or 90 MIN.</source>
      <translation>'{text} {unit}' ist keine Zeit. Schreiben Sie etwa 1:30 oder 90 MIN.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>{path} is an EPANET project. In EPANET, use File &gt; Export &gt; Network to get .inp.</source>
      <translation>{path} ist ein EPANET-Projekt. Erzeugen Sie in EPANET mit File &gt; Export &gt; Network eine .inp-Datei.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>{path}, line {number}: the file does not state its encoding, and an id was read as '{words}'. If that is wrong, name it (--encoding cp1251) or save as UTF-8.</source>
      <translation>{path}, Zeile {number}: Die Datei nennt ihre Kodierung nicht, eine ID wurde als '{words}' gelesen. Falls falsch, geben Sie sie an (--encoding cp1251) oder speichern Sie als UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_lines.py" />
      <source>{path}, line {count}: EPANET has no section [{heading}]; it was skipped.</source>
      <translation>{path}, Zeile {count}: EPANET kennt keinen Abschnitt [{heading}]; er wurde übersprungen.</translation>
    </message>
    <message>
      <location filename="../core/network/inp_options.py" />
      <source>flow unit</source>
      <translation>Durchflusseinheit</translation>
    </message>
    <message>
      <location filename="../core/network/inp_options.py" />
      <source>demand multiplier</source>
      <translation>Verbrauchsfaktor</translation>
    </message>
    <message>
      <location filename="../core/network/inp_options.py" />
      <source>pressure unit</source>
      <translation>Druckeinheit</translation>
    </message>
    <message>
      <location filename="../core/network/inp_options.py" />
      <source>number of trials</source>
      <translation>Zahl der Iterationen</translation>
    </message>
    <message>
      <location filename="../core/network/inp_writing.py" />
      <source>rule's id</source>
      <translation>Regel-ID</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>{place}: the diameter of {ids} is 0. That of the links beside it is taken.</source>
      <translation>{place}: Der Durchmesser von {ids} ist 0. Übernommen wird der der benachbarten Stränge.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>{place}: the roughness of {ids} is 0. It is taken as {usual:g}.</source>
      <translation>{place}: Die Rauheit von {ids} ist 0. Angenommen wird {usual:g}.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>the {size} of '{words}' and of all other pipes is 0. Fill it in.</source>
      <translation>{size} von '{words}' und allen anderen Leitungen ist 0. Tragen Sie den Wert ein.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>{file}, line {number}</source>
      <translation>{file}, Zeile {number}</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>no link joins {names} to a network with a tank or reservoir. That part is left out of the hydraulics, with its demand. Connect it, or remove it.</source>
      <translation>Kein Strang verbindet {names} mit einem Netz mit Behälter oder Einspeisung. Dieser Teil bleibt samt Verbrauch aus der Hydraulik. Schließen Sie ihn an oder entfernen Sie ihn.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>another valve</source>
      <translation>ein anderes Ventil</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>a tank</source>
      <translation>einen Behälter</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>a reservoir</source>
      <translation>eine Einspeisung</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>valve '{name}' meets {other} at '{at}', which EPANET does not allow. A short pipe is assumed between them.</source>
      <translation>Ventil '{name}' trifft auf {other} bei '{at}', was EPANET nicht zulässt. Dazwischen wird eine kurze Leitung angenommen.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>the length of {names} is 0. It is taken as very short.</source>
      <translation>Die Länge von {names} ist 0 und gilt als sehr kurz.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>the initial, minimum and maximum level of tank '{name}' do not fit together. They are taken as {first:g}, {lowest:g} and {highest:g}.</source>
      <translation>Anfangs-, Mindest- und Höchstwasserstand von Behälter '{name}' passen nicht zusammen. Angenommen werden {first:g}, {lowest:g} und {highest:g}.</translation>
    </message>
    <message>
      <location filename="../core/network/mending.py" />
      <source>the head on curve '{curve}' of pump '{name}' does not fall as the flow rises. Only its point of most power is used: {head:g} at a flow of {flow:g}.</source>
      <translation>Auf Kennlinie '{curve}' der Pumpe '{name}' fällt die Förderhöhe nicht mit steigendem Durchfluss. Nur der Punkt größter Leistung wird verwendet: {head:g} bei einem Durchfluss von {flow:g}.</translation>
    </message>
    <message>
      <location filename="../core/network/provenance.py" />
      <source>a newer release of SICAMS built this file. Update SICAMS, or build it again.</source>
      <translation>Eine neuere SICAMS-Version hat diese Datei erstellt. Aktualisieren Sie SICAMS oder erstellen Sie sie neu.</translation>
    </message>
    <message>
      <location filename="../core/network/provenance.py" />
      <source>{file} states its own CRS, {crs}. That is used, and not the one given.</source>
      <translation>{file} nennt ein eigenes KBS, {crs}. Dieses gilt statt des angegebenen.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>{name} has no column 'link', none with the ids of the network's pipes, and no x and y. Give each row its pipe or its position.</source>
      <translation>{name} hat keine Spalte 'link', keine mit den IDs der Leitungen des Netzes und kein x und y. Geben Sie jeder Zeile ihre Leitung oder ihre Position.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>The leak has no time. Give it a 'start', a 'repaired' date, or both.</source>
      <translation>Das Leck hat keine Zeit. Geben Sie 'start', 'repaired' oder beides an.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>No pipe is within {reach_m:g} m of its position. Give the list's CRS in a column 'crs' (or with --leaks-crs), and the network's with --crs.</source>
      <translation>Im Umkreis von {reach_m:g} m um die Position liegt keine Leitung. Geben Sie das KBS der Liste in einer Spalte 'crs' (oder mit --leaks-crs) an, das des Netzes mit --crs.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>{name} has no pipe '{texts}'.</source>
      <translation>{name} hat keine Leitung '{texts}'.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>It has no pipe and no position.</source>
      <translation>Leitung und Position fehlen.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>{error} Rows left out for that reason: {count}, in lines {lines}.</source>
      <translation>{error} Aus diesem Grund ausgelassene Zeilen: {count}, und zwar {lines}.</translation>
    </message>
    <message>
      <location filename="../core/network/repair_list.py" />
      <source>{name}: rows placed on the nearest pipe: {total}.</source>
      <translation>{name}: der nächsten Leitung zugeordnete Zeilen: {total}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>{name} lists no sensor. Add a row for each one.</source>
      <translation>{name} nennt keinen Sensor. Ergänzen Sie für jeden eine Zeile.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>{kind} in {unit}</source>
      <translation>{kind} in {unit}</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>{name} has no units. Where the exports state none, they are the model's: {items}.</source>
      <translation>{name} hat keine Einheiten. Wo die Exporte keine nennen, gelten die des Modells: {items}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>sensor '{name}' has its 'to' before its 'from'. Swap the two.</source>
      <translation>bei Sensor '{name}' liegt 'to' vor 'from'. Vertauschen Sie beide.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>sensor '{name}' has no element and no position. Give it one of them.</source>
      <translation>Sensor '{name}' hat weder Element noch Position. Geben Sie eines von beiden an.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>sensor '{name}' has the kind '{kind}'. Use pressure, flow or level.</source>
      <translation>Sensor '{name}' hat die Art '{kind}'. Verwenden Sie pressure, flow oder level.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>A {known_kind} sensor sits on a {wanted}.</source>
      <translation>Ein Sensor für {known_kind} sitzt an einem Element der Art {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>sensor '{name}' is on '{element}', which is no {wanted} of {name2}.{cure}</source>
      <translation>Sensor '{name}' sitzt auf '{element}', das ist kein {wanted} von {name2}.{cure}</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>Use an id from the EPANET file.</source>
      <translation>Verwenden Sie eine ID aus der EPANET-Datei.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>{known_kind} sensor '{name}' has the unit '{unit}'. Use one of {choices}.</source>
      <translation>Der Sensor für {known_kind} '{name}' hat die Einheit '{unit}'. Verwenden Sie eine von {choices}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>counter '{name}' needs a unit of volume: {items}.</source>
      <translation>Der Zählerstand '{name}' braucht eine Volumeneinheit: {items}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>the sensor has no name. Give the one that it has in the exports.</source>
      <translation>Der Sensor hat keinen Namen. Geben Sie den aus den Exporten an.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>neither this table nor the exports state a unit for '{name}'. Add one, such as L/s.</source>
      <translation>Weder diese Tabelle noch die Exporte nennen eine Einheit für '{name}'. Ergänzen Sie eine, etwa L/s.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>{known_kind} sensor '{name}' has the unit '{unit}'. Use one of {items}.</source>
      <translation>Der Sensor für {known_kind} '{name}' hat die Einheit '{unit}'. Verwenden Sie eine von {items}.</translation>
    </message>
    <message>
      <location filename="../core/network/sensors.py" />
      <source>No column of the exports ({names}) is named after a node or link of {name}. Give a sensor table with the columns sensor, element, kind and unit.</source>
      <translation>Keine Spalte der Exporte ({names}) heißt wie ein Knoten oder Strang von {name}. Geben Sie eine Sensortabelle mit den Spalten sensor, element, kind und unit an.</translation>
    </message>
    <message>
      <location filename="../core/network/snapping.py" />
      <source>sensor '{name}' lies {distance_m:,.0f} m from the network. Set CRS to that of the network's coordinates, move the point, or fill in its element.</source>
      <translation>Sensor '{name}' liegt {distance_m:,.0f} m vom Netz entfernt. Setzen Sie CRS auf das KBS der Netzkoordinaten, verschieben Sie den Punkt oder tragen Sie sein Element ein.</translation>
    </message>
    <message>
      <location filename="../core/network/snapping.py" />
      <source>Sensor '{name}' was snapped to {element}, {distance_m:.0f} m away.</source>
      <translation>Sensor '{name}' wurde an {element} gefangen, {distance_m:.0f} m entfernt.</translation>
    </message>
    <message>
      <location filename="../core/network/snapping.py" />
      <source>A sensor has no position. Give it a point or an element.</source>
      <translation>Ein Sensor hat keine Lage. Geben Sie einen Punkt oder ein Element an.</translation>
    </message>
    <message>
      <location filename="../core/network/snapping.py" />
      <source>{name} has no {wanted} for a {kind} sensor. Check the sensor's kind.</source>
      <translation>{name} hat kein Element der Art {wanted} für einen Sensor für {kind}. Prüfen Sie die Sensorart.</translation>
    </message>
    <message>
      <location filename="../core/network/stays.py" />
      <source>sensor '{name}' is listed twice for the same time. Keep one of the rows, or give each its 'from' and 'to'.</source>
      <translation>Sensor '{name}' ist für dieselbe Zeit zweimal aufgeführt. Behalten Sie eine Zeile oder geben Sie jeder ihr 'from' und 'to'.</translation>
    </message>
    <message>
      <location filename="../core/network/stays.py" />
      <source>sensor '{name}' is listed twice. Only a pressure logger can move, and it keeps its unit: give the other one its own name.</source>
      <translation>Sensor '{name}' ist zweimal aufgeführt. Nur ein Drucklogger lässt sich umsetzen, und er behält seine Einheit: Geben Sie dem anderen einen eigenen Namen.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>{name}: '{heading}' is not the average pressure. Head it night_pressure_m.</source>
      <translation>{name}: '{heading}' ist nicht der mittlere Druck. Nennen Sie die Spalte night_pressure_m.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>zone '{name}' has two values for {column}. Keep one.</source>
      <translation>Zone '{name}' hat zwei Werte für {column}. Behalten Sie einen.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>{name}, line {lines} names no zone, and is not used.</source>
      <translation>{name}, Zeile {lines} nennt keine Zone und wird nicht verwendet.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>{column} cannot be {values:g}. Correct it or leave it empty.</source>
      <translation>{column} kann nicht {values:g} sein. Korrigieren Sie den Wert oder lassen Sie ihn leer.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>The zones' CRS cannot be converted to the network's. Save them in that.</source>
      <translation>Das KBS der Zonen lässt sich nicht in das des Netzes umrechnen. Speichern Sie sie in diesem.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>'{text}' is no zone. Use one of {names}.</source>
      <translation>'{text}' ist keine Zone. Verwenden Sie eine von {names}.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>The zones are {names}.</source>
      <translation>Die Zonen sind {names}.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>The table of zones has {names}. {known} Use those names.</source>
      <translation>Die Zonentabelle enthält {names}. {known} Verwenden Sie diese Namen.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_facts.py" />
      <source>In the table of zones, but no zone here: {names}. {known}</source>
      <translation>In der Zonentabelle, aber hier keine Zone: {names}. {known}</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>The zones</source>
      <translation>Die Zonen</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>'{text}' is no node of {name}.{cure}</source>
      <translation>'{text}' ist kein Knoten von {name}.{cure}</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>node '{node}' is in both '{zones}' and '{zone}'. Keep one row.</source>
      <translation>Knoten '{node}' liegt sowohl in '{zones}' als auch in '{zone}'. Behalten Sie eine Zeile.</translation>
    </message>
    <message>
      <location filename="../core/network/zone_table.py" />
      <source>{name} gives no node a zone. Add a row of node and zone for each.</source>
      <translation>{name} ordnet keinem Knoten eine Zone zu. Ergänzen Sie je eine Zeile mit node und zone.</translation>
    </message>
    <message>
      <location filename="../core/paper/across_zones.py" />
      <source>More water left through {link_ids} for zone {zone}, which began to leak at the same time.</source>
      <translation>Über {link_ids} floss mehr Wasser in Zone {zone} ab, wo zur selben Zeit ein Leck begann.</translation>
    </message>
    <message>
      <location filename="../core/paper/changes.py" />
      <source>The paper's change points need the library ruptures 1.1 or later, which this Python lacks. Install it with pip and a C compiler, or use a QGIS with Python 3.13 or earlier.</source>
      <translation>Die Bruchpunkte der Methode paper brauchen die Bibliothek ruptures ab 1.1, die diesem Python fehlt. Installieren Sie sie mit pip und einem C-Compiler oder nutzen Sie ein QGIS mit Python bis 3.13.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>It was there from the first reading, so it may be older.</source>
      <translation>Es bestand schon beim ersten Messwert und kann daher älter sein.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>It was first seen after a gap in the readings, so it may be older.</source>
      <translation>Es zeigte sich erstmals nach einer Messlücke und kann daher älter sein.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>The sensors that showed it fell silent, so it may still be running.</source>
      <translation>Die Sensoren, die es zeigten, sind verstummt; es kann also noch andauern.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>The sensors that showed it fell silent, so it may have ended earlier.</source>
      <translation>Die Sensoren, die es zeigten, sind verstummt; es kann also früher geendet haben.</translation>
    </message>
    <message>
      <location filename="../core/paper/describe.py" />
      <source>{name} is frozen: it gave the same value for {hours:.3g} h, and was set aside from then on.</source>
      <translation>{name} ist eingefroren: Der Wert blieb {hours:.3g} h gleich und wurde von da an verworfen.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>It lasted under {shortest_h} h, too short to tell what it was.</source>
      <translation>Es dauerte unter {shortest_h} h, zu kurz für eine Einordnung.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure fell</source>
      <translation>Der Druck fiel</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Relative pressure fell</source>
      <translation>Der relative Druck fiel</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>The readings shifted</source>
      <translation>Die Messwerte verschoben sich</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>most at {top} ({share:.0%} of Z², {out_of_range} of {sensors} sensors out of range)</source>
      <translation>am stärksten bei {top} ({share:.0%} von Z², {out_of_range} von {sensors} Sensoren außerhalb des Normalbereichs)</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{sign} and recovered {spells} times, {where}.</source>
      <translation>{sign}, mit Erholung, {spells}-mal, {where}.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{sign} in one step, {where}.</source>
      <translation>{sign} sprunghaft, {where}.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{sign} further from day to day, {where}.</source>
      <translation>{sign} von Tag zu Tag weiter, {where}.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} no longer pumps the flow that goes with these pressures: a change at the pump.</source>
      <translation>{name} fördert nicht mehr die zu diesen Drücken passende Menge: eine Änderung an der Pumpe.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} pumped more than usual for those hours, which explains most of T².</source>
      <translation>{name} förderte mehr als zu diesen Stunden üblich, was T² größtenteils erklärt.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} pumped less than usual for those hours, which explains most of T².</source>
      <translation>{name} förderte weniger als zu diesen Stunden üblich, was T² größtenteils erklärt.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} stood higher than usual for those hours, which explains most of T².</source>
      <translation>{name} stand höher als zu diesen Stunden üblich, was T² größtenteils erklärt.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>{name} stood lower than usual for those hours, which explains most of T².</source>
      <translation>{name} stand tiefer als zu diesen Stunden üblich, was T² größtenteils erklärt.</translation>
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
      <translation>Nur {name} änderte sich, um {amount}: Der Sensor trägt {share:.0%} von Z², kein anderer weicht ab, und ohne ihn entfallen {explained:.0%} von T².</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Flow moved from one inlet to another, as after a change at a valve or a closed main.</source>
      <translation>Der Zufluss verlagerte sich von einer Einspeisung zur anderen, wie nach einer Schieberbetätigung oder Absperrung.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>The metered flow fell, which a leak does not cause.</source>
      <translation>Der gemessene Durchfluss sank, was ein Leck nicht bewirkt.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure rose, most at {high}: a valve or pump change, less demand, or an old leak's repair.</source>
      <translation>Der Druck stieg, am stärksten bei {high}: Änderung an Armatur oder Pumpe, weniger Verbrauch oder Reparatur eines alten Lecks.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure rose at {high} and fell at {low}, as across a blockage or closed valve.</source>
      <translation>Der Druck stieg bei {high} und fiel bei {low}, wie an einer Verstopfung oder einem geschlossenen Schieber.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure fell, most at {low}, with no more inflow, as behind a blockage.</source>
      <translation>Der Druck fiel, am stärksten bei {low}, ohne mehr Zufluss, wie hinter einer Verstopfung.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>Pressure fell by day but not at night, most at {top}, as behind a blockage.</source>
      <translation>Der Druck fiel tags, aber nicht nachts, am stärksten bei {top}, wie hinter einer Verstopfung.</translation>
    </message>
    <message>
      <location filename="../core/paper/kinds.py" />
      <source>All pressures fell alike, by {drop_m:.2f} m, as after a change at a valve or pump.</source>
      <translation>Alle Drücke fielen gleichmäßig um {drop_m:.2f} m, wie nach einer Änderung an Armatur oder Pumpe.</translation>
    </message>
    <message>
      <location filename="../core/paper/resume.py" />
      <source>The saved state comes from another model, time step or settings. Use the same ones, or start again with a new state file.</source>
      <translation>Der gespeicherte Zustand stammt von einem anderen Modell, Takt oder anderen Einstellungen. Verwenden Sie dieselben oder eine neue Zustandsdatei.</translation>
    </message>
    <message>
      <location filename="../core/paper/run.py" />
      <source>The model has no baseline for {items}. Choose among its sensors: {items2} and others.</source>
      <translation>Das Modell hat keine Referenz für {items}. Wählen Sie unter seinen Sensoren: {items2} und weitere.</translation>
    </message>
    <message>
      <location filename="../core/paper/run.py" />
      <source>The model has no baseline for {items}. Choose among its sensors: {items2}.</source>
      <translation>Das Modell hat keine Referenz für {items}. Wählen Sie unter seinen Sensoren: {items2}.</translation>
    </message>
    <message>
      <location filename="../core/paper/settings.py" />
      <source>loss model</source>
      <translation>Verlustmodell</translation>
    </message>
    <message>
      <location filename="../core/paper/settings.py" />
      <source>Alpha must be from 1e-12 to 0.25 (0.01 is 1 %), not {alpha:g}.</source>
      <translation>Alpha muss zwischen 1e-12 und 0,25 liegen (0,01 ist 1 %), nicht bei {alpha:g}.</translation>
    </message>
    <message>
      <location filename="../core/paper/settings.py" />
      <source>The moving average must span 0 to 744 hours, not {average_h:g}.</source>
      <translation>Der gleitende Mittelwert muss 0 bis 744 Stunden umfassen, nicht {average_h:g}.</translation>
    </message>
    <message>
      <location filename="../core/paper/settings.py" />
      <source>The penalty must be above 0 and at most a million, not {penalty:g}.</source>
      <translation>Der Strafterm muss über 0 liegen und höchstens eine Million betragen, nicht {penalty:g}.</translation>
    </message>
    <message>
      <location filename="../core/paper/watch.py" />
      <source>Zone {zone} was not watched for {duration}, in {count} gap(s) with no usable reading; the longest began at {time}. A leak that came and went within a gap cannot be seen.</source>
      <translation>Zone {zone} blieb {duration} lang unüberwacht, in {count} Lücke(n) ohne brauchbaren Messwert; die längste begann am {time}. Ein Leck, das innerhalb einer Lücke kam und ging, ist nicht erkennbar.</translation>
    </message>
    <message>
      <location filename="../core/paper/watch.py" />
      <source>Zone {zone} has been in alarm since {time}, which hides later leaks. Look for overlapping leaks (--overlapping), or retrain the zone on a later period.</source>
      <translation>Zone {zone} ist seit {time} im Alarm, was spätere Lecks verdeckt. Suchen Sie nach überlagerten Lecks (--overlapping) oder trainieren Sie die Zone mit einem späteren Zeitraum neu.</translation>
    </message>
    <message>
      <location filename="../core/parsing/column_names.py" />
      <source>{name}: each of {headings} could be the column '{column}'. Give the right one that heading.</source>
      <translation>{name}: Jede von {headings} könnte die Spalte '{column}' sein. Geben Sie der richtigen diese Überschrift.</translation>
    </message>
    <message>
      <location filename="../core/parsing/dates.py" />
      <source>day first</source>
      <translation>Tag zuerst</translation>
    </message>
    <message>
      <location filename="../core/parsing/dates.py" />
      <source>month first</source>
      <translation>Monat zuerst</translation>
    </message>
    <message>
      <location filename="../core/parsing/dates.py" />
      <source>year first</source>
      <translation>Jahr zuerst</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{source} cannot be read as a GIS file here. Save it as CSV or Excel.</source>
      <translation>{source} lässt sich hier nicht als GIS-Datei lesen. Speichern Sie die Datei als CSV oder Excel.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_file.py" />
      <source>{path} does not exist. Check the path.</source>
      <translation>{path} existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{path} does not state its encoding, and is read as Windows-1252. If its letters come out wrong, name the encoding (--encoding cp1251).</source>
      <translation>{path} nennt keine Kodierung und wird als Windows-1252 gelesen. Erscheinen Buchstaben falsch, geben Sie die Kodierung an (--encoding cp1251).</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{path} cannot be read as a GIS layer ({cause}). Save it again, as a GeoPackage or a GeoTIFF.</source>
      <translation>{path} ist nicht als GIS-Layer lesbar ({cause}). Speichern Sie die Datei neu, als GeoPackage oder GeoTIFF.</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{path} has the layers {names}. Name the one to use, as in '{path2}{layer_mark}NAME'.</source>
      <translation>{path} hat die Layer {names}. Benennen Sie einen, etwa '{path2}{layer_mark}NAME'.</translation>
    </message>
    <message>
      <location filename="../core/parsing/layers.py" />
      <source>{name} cannot be converted to the CRS '{target}' from '{source}'. Give a code such as EPSG:28992.</source>
      <translation>{name} lässt sich nicht von '{source}' in das KBS '{target}' umrechnen. Geben Sie einen Code wie EPSG:28992 an.</translation>
    </message>
    <message>
      <location filename="../core/parsing/polygons.py" />
      <source>{name} has a polygon with a point that has no place. Mend it.</source>
      <translation>{name} hat ein Polygon mit einem Punkt ohne Lage. Reparieren Sie es.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>{name}, line {lines}: {message}</source>
      <translation>{name}, Zeile {lines}: {message}</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>yes or no</source>
      <translation>ja oder nein</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>'{headings}' cannot be in {stated}. Use one of {items}.</source>
      <translation>'{headings}' kann nicht in {stated} angegeben sein. Verwenden Sie eine Einheit von {items}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>{name}: '{heading}' states no known unit, and is read as {column}.</source>
      <translation>{name}: '{heading}' nennt keine bekannte Einheit und wird als {column} gelesen.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>a number. Correct it or leave it empty</source>
      <translation>Zahl. Korrigieren Sie den Wert oder lassen Sie ihn leer</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>the mark in '{error}' could be a decimal mark or a thousands separator. Write the number without thousands separators, and with a decimal point.</source>
      <translation>Das Zeichen in '{error}' kann Dezimal- oder Tausendertrennzeichen sein. Schreiben Sie die Zahl ohne Tausendertrennzeichen und mit Dezimalpunkt.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>'{texts}' could have the day or the month first. Write the dates as 2024-01-31.</source>
      <translation>In '{texts}' kann Tag oder Monat vorn stehen. Schreiben Sie Daten als 2024-01-31.</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>a time. Write it as 2024-01-31 14:30</source>
      <translation>Zeit. Schreiben Sie sie als 2024-01-31 14:30</translation>
    </message>
    <message>
      <location filename="../core/parsing/records.py" />
      <source>'{texts}' under '{headings}' is not {wanted}.</source>
      <translation>'{texts}' unter '{headings}' ist keine {wanted}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/sheets.py" />
      <source>{path} is an old or password-protected Excel file. Save it as .xlsx or CSV.</source>
      <translation>{path} ist eine alte oder kennwortgeschützte Excel-Datei. Speichern Sie sie als .xlsx oder CSV.</translation>
    </message>
    <message>
      <location filename="../core/parsing/sheets.py" />
      <source>{path} is not an Excel workbook that can be read. If it is a zip of exports, unpack it; otherwise save it again as .xlsx or CSV.</source>
      <translation>{path} ist keine lesbare Excel-Arbeitsmappe. Ist es ein ZIP mit Exporten, entpacken Sie es; speichern Sie die Datei sonst neu als .xlsx oder CSV.</translation>
    </message>
    <message>
      <location filename="../core/parsing/sheets.py" />
      <source>{path}, sheet '{title}'</source>
      <translation>{path}, Blatt '{title}'</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name} is empty.</source>
      <translation>{name} ist leer.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name} is not used. Only the first sheet with the table is read.</source>
      <translation>{name} wird nicht verwendet. Gelesen wird nur das erste Blatt mit der Tabelle.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name} has no column '{column}' (line {line} has: {names}).</source>
      <translation>{name} hat keine Spalte '{column}' (Zeile {line} enthält: {names}).</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{nearest} It needs a header row with {items}.</source>
      <translation>{nearest} Nötig ist eine Kopfzeile mit {items}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name} is not a table ({error}). Look for a stray quote.</source>
      <translation>{name} ist keine Tabelle ({error}). Suchen Sie nach einem überzähligen Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}, line {line} has more cells than the header. Put quotes round any cell that holds a '{delimiter}'.</source>
      <translation>{name}, Zeile {line} hat mehr Zellen als die Kopfzeile. Setzen Sie Zellen mit '{delimiter}' in Anführungszeichen.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}, line {line} opens a quote that swallows later rows. Remove it.</source>
      <translation>{name}, Zeile {line} öffnet ein Anführungszeichen, das spätere Zeilen verschluckt. Entfernen Sie es.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>'{heading}' as {column}</source>
      <translation>'{heading}' als {column}</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}: read {names}.</source>
      <translation>{name}: gelesen wurde {names}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}: columns not used: {others}. If one is {names}, give it that heading.</source>
      <translation>{name}: nicht verwendete Spalten: {others}. Ist eine davon {names}, geben Sie ihr diese Überschrift.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}: columns not used: {others}.</source>
      <translation>{name}: nicht verwendete Spalten: {others}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}: lines that are no rows of the table: {remarks}.</source>
      <translation>{name}: Zeilen, die nicht zur Tabelle gehören: {remarks}.</translation>
    </message>
    <message>
      <location filename="../core/parsing/tables.py" />
      <source>{name}, line {line}: '{cell}' is in an encoding that the file does not state. Save it as CSV UTF-8.</source>
      <translation>{name}, Zeile {line}: '{cell}' hat eine Kodierung, die die Datei nicht nennt. Speichern Sie sie als CSV UTF-8.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} is a folder, not a file. Check the path.</source>
      <translation>{path} ist ein Ordner, keine Datei. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>Cannot read {path}: {strerror}. Close it in other programs.</source>
      <translation>{path} ist nicht lesbar: {strerror}. Schließen Sie die Datei in anderen Programmen.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>The encoding '{encoding}' is not known. Name one like cp1250.</source>
      <translation>Die Kodierung '{encoding}' ist unbekannt. Nennen Sie eine wie cp1250.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} holds more than the limit of {limit_bytes:,.0f} MB. Split it.</source>
      <translation>{path} überschreitet die Grenze von {limit_bytes:,.0f} MB. Teilen Sie die Datei.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} unpacks to more than the limit of {max_packing_ratio} times its size. If it is sound, unpack it first.</source>
      <translation>{path} wächst beim Entpacken über das erlaubte {max_packing_ratio}-Fache. Ist die Datei in Ordnung, entpacken Sie sie vorher.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} has a line longer than the limit of {max_line_bytes} MB. Check that it is the right file.</source>
      <translation>{path} hat eine Zeile über der Grenze von {max_line_bytes} MB. Prüfen Sie, ob es die richtige Datei ist.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} is damaged or cut short ({error}). Copy it again.</source>
      <translation>{path} ist beschädigt oder unvollständig ({error}). Kopieren Sie die Datei erneut.</translation>
    </message>
    <message>
      <location filename="../core/parsing/text.py" />
      <source>{path} is not a text file, or is damaged. Export it again.</source>
      <translation>{path} ist keine Textdatei oder beschädigt. Exportieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/results/crew_tables.py" />
      <source>Mains</source>
      <translation>Rohrnetz</translation>
    </message>
    <message>
      <location filename="../core/results/crew_tables.py" />
      <source>Finds</source>
      <translation>Funde</translation>
    </message>
    <message>
      <location filename="../core/results/geopackage.py" />
      <source>{path} cannot be read as a GeoPackage ({error}). Run the job again.</source>
      <translation>{path} ist nicht als GeoPackage lesbar ({error}). Starten Sie die Berechnung erneut.</translation>
    </message>
    <message>
      <location filename="../core/results/geopackage.py" />
      <source>{path} was written by a newer release of SICAMS. Update SICAMS to open it.</source>
      <translation>{path} stammt aus einer neueren SICAMS-Version. Aktualisieren Sie SICAMS, um die Datei zu öffnen.</translation>
    </message>
    <message>
      <location filename="../core/results/geopackage.py" />
      <source>{path} has no SICAMS layer '{name}'. Choose a file that SICAMS wrote.</source>
      <translation>{path} hat keinen SICAMS-Layer '{name}'. Wählen Sie eine von SICAMS geschriebene Datei.</translation>
    </message>
    <message>
      <location filename="../core/results/geopackage.py" />
      <source>{path}: layer '{name}' is damaged ({error}). Run the job again.</source>
      <translation>{path}: Layer '{name}' ist beschädigt ({error}). Starten Sie die Berechnung erneut.</translation>
    </message>
    <message>
      <location filename="../core/results/report_tables.py" />
      <source>Water balance by zone</source>
      <translation>Wasserbilanz je Zone</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Nodes</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Pipes</source>
      <translation>Leitungen</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Sensors</source>
      <translation>Sensoren</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Events</source>
      <translation>Ereignisse</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Watch list</source>
      <translation>Beobachtungsliste</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>T² series</source>
      <translation>T²-Zeitreihen</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Night flow</source>
      <translation>Nachtzufluss</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Expected inflow</source>
      <translation>Erwarteter Zufluss</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Zones by recoverable leakage</source>
      <translation>Zonen nach einsparbarem Verlust</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Zones</source>
      <translation>Zonen</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Search pipes</source>
      <translation>Suchleitungen</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Search areas</source>
      <translation>Suchgebiete</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Evidence by sensor</source>
      <translation>Belege je Sensor</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Measured and expected</source>
      <translation>Gemessen und erwartet</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Anomaly field</source>
      <translation>Anomaliefeld</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Anomaly field over time</source>
      <translation>Anomaliefeld im Zeitverlauf</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Sensor contributions</source>
      <translation>Beiträge der Sensoren</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Hot spots</source>
      <translation>Schwerpunkte</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Quiet periods</source>
      <translation>Ruhige Zeiträume</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Mends</source>
      <translation>Korrekturen</translation>
    </message>
    <message>
      <location filename="../core/results/schemas.py" />
      <source>Pipes left out</source>
      <translation>Ausgelassene Leitungen</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Burst</source>
      <translation>Rohrbruch</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Gradual leak</source>
      <translation>Schleichendes Leck</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Sensor fault</source>
      <translation>Sensorfehler</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Withdrawal</source>
      <translation>Entnahme</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Network change</source>
      <translation>Netzänderung</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>Unexplained</source>
      <translation>Ungeklärt</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>False report</source>
      <translation>Fehlmeldung</translation>
    </message>
    <message>
      <location filename="../core/results/wording.py" />
      <source>With no network there are no pipes to search and no map of them. An EPANET model and pressure loggers would tell where in a zone a leak is.</source>
      <translation>Ohne Netz gibt es keine abzusuchenden Leitungen und keine Karte davon. Ein EPANET-Modell und Drucklogger würden zeigen, wo in einer Zone das Leck liegt.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name} holds a number too long to be a reading.</source>
      <translation>{name} enthält eine Zahl, die für einen Messwert zu lang ist.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {line}: {error}. Export it again.</source>
      <translation>{name}, Zeile {line}: {error}. Exportieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {line} has more cells than the header. If a number there holds the separator, export with quotes; if different exports were joined, give them as separate files.</source>
      <translation>{name}, Zeile {line} hat mehr Zellen als die Kopfzeile. Enthält dort eine Zahl das Trennzeichen, exportieren Sie mit Anführungszeichen; wurden Exporte zusammengefügt, geben Sie sie einzeln an.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {line} starts a table with other columns. Give the two tables as separate files.</source>
      <translation>{name}, Zeile {line} beginnt eine Tabelle mit anderen Spalten. Geben Sie beide Tabellen als eigene Dateien an.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {line} starts a table of another sensor or unit. Give the two tables as separate files.</source>
      <translation>{name}, Zeile {line} beginnt eine Tabelle für einen anderen Sensor oder eine andere Einheit. Geben Sie beide Tabellen als eigene Dateien an.</translation>
    </message>
    <message>
      <location filename="../core/scada/blocks.py" />
      <source>{name}, line {first_line} opens a quote that swallows later rows. Remove it.</source>
      <translation>{name}, Zeile {first_line} öffnet ein Anführungszeichen, das spätere Zeilen verschluckt. Entfernen Sie es.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>Sensor '{name}' is a volume in some exports and a flow in others ({items}). Export one of the two.</source>
      <translation>Sensor '{name}' ist in manchen Exporten ein Volumen, in anderen ein Durchfluss ({items}). Exportieren Sie nur eines davon.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>{name} gives '{label}' in %, which cannot be converted. Export it in m, or leave the sensor out of the sensor table.</source>
      <translation>{name} gibt '{label}' in % an, was sich nicht umrechnen lässt. Exportieren Sie in m oder nehmen Sie den Sensor aus der Sensortabelle.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>{name} gives '{label}' in {stated}, but it is a {kind} sensor. Correct its kind in the sensor table.</source>
      <translation>{name} gibt '{label}' in {stated} an, es ist aber ein Sensor für {kind}. Korrigieren Sie die Art in der Sensortabelle.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>Sensor '{name}' has the unknown unit '{unit}'. Correct the table.</source>
      <translation>Sensor '{name}' hat die unbekannte Einheit '{unit}'. Korrigieren Sie die Tabelle.</translation>
    </message>
    <message>
      <location filename="../core/scada/cleaning.py" />
      <source>'{name}' is a total head, which needs the network. Export it as a pressure.</source>
      <translation>'{name}' ist eine absolute Druckhöhe, dafür wird das Netz gebraucht. Exportieren Sie den Wert als Druck.</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name}, line {lines}: '{dates}' could have the day or the month first. Set the date order (--date-order dmy or --date-order mdy).</source>
      <translation>{name}, Zeile {lines}: In '{dates}' kann Tag oder Monat vorn stehen. Legen Sie die Datumsfolge fest (--date-order dmy oder --date-order mdy).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name}, line {lines}: {count} times fall in the hour that {timezone} skips, and were set aside. If the export is in UTC, say so (--utc).</source>
      <translation>{name}, Zeile {lines}: {count} Zeiten fallen in die Stunde, die {timezone} überspringt, und wurden verworfen. Ist der Export in UTC, geben Sie das an (--utc).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>times like {example}</source>
      <translation>Zeiten wie {example}</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>under '{heading}'</source>
      <translation>unter '{heading}'</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>, in {zone}</source>
      <translation>, in {zone}</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{zoned} is in {zoned2}, and {plain} is taken to be on the same clock. If it is not, set the local time zone (--timezone, such as Europe/Amsterdam).</source>
      <translation>{zoned} ist in {zoned2}, und für {plain} wird dieselbe Uhr angenommen. Falls nicht, legen Sie die örtliche Zeitzone fest (--timezone, etwa Europe/Berlin).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{written} has times with a UTC offset, and {naive} has times without. Set the time zone of those without (--timezone, such as Europe/Amsterdam).</source>
      <translation>{written} hat Zeiten mit UTC-Versatz, {naive} hat Zeiten ohne. Legen Sie die Zeitzone der Zeiten ohne Versatz fest (--timezone, etwa Europe/Berlin).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name} has times in {abbreviation}, which stands for several zones, none of them near {timezone}. Check the time zone (--timezone), or export the times with their UTC offset.</source>
      <translation>{name} hat Zeiten in {abbreviation}. Das steht für mehrere Zeitzonen, von denen keine nahe {timezone} liegt. Prüfen Sie die Zeitzone (--timezone) oder exportieren Sie die Zeiten mit ihrem UTC-Versatz.</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name} has times in {abbreviation}, which stands for several zones. Set the local one (--timezone, such as America/Chicago or Asia/Shanghai).</source>
      <translation>{name} hat Zeiten in {abbreviation}, was für mehrere Zeitzonen steht. Geben Sie die örtliche an (--timezone, etwa America/Chicago oder Asia/Shanghai).</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{name}, line {lines}: '{text}' is not a time</source>
      <translation>{name}, Zeile {lines}: '{text}' ist keine Zeit</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{place}, nor are {count} more. Export the times in one form, such as 2024-01-31 14:30.</source>
      <translation>{place}, ebenso {count} weitere. Exportieren Sie die Zeiten einheitlich, etwa als 2024-01-31 14:30.</translation>
    </message>
    <message>
      <location filename="../core/scada/clock.py" />
      <source>{place}. Rows set aside for that reason: {count}.</source>
      <translation>{place}. Deshalb verworfene Zeilen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>The database needs a URL, such as postgresql://user@host/name or sqlite:///readings.db.</source>
      <translation>Die Datenbank braucht eine URL, etwa postgresql://user@host/name oder sqlite:///readings.db.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>{patience_variable} cannot be '{text}'. Give a number of seconds.</source>
      <translation>{patience_variable} kann nicht '{text}' sein. Geben Sie eine Anzahl Sekunden an.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>The study follows a connection of QGIS. Update it there, or give --database.</source>
      <translation>Die Studie folgt einer Verbindung von QGIS. Aktualisieren Sie sie dort, oder geben Sie --database an.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>Reading a database needs SQLAlchemy. Install it: pip install 'sicams[database]'</source>
      <translation>Zum Lesen einer Datenbank wird SQLAlchemy gebraucht. Installieren Sie es: pip install 'sicams[database]'</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>{name} gave no answer in {limit_s:g} s. The study is unchanged. Check the server, index the time column, or allow more seconds in {patience_variable}.</source>
      <translation>{name} hat in {limit_s:g} s nicht geantwortet. Die Studie ist unverändert. Prüfen Sie den Server, indizieren Sie die Zeitspalte, oder erlauben Sie in {patience_variable} mehr Sekunden.</translation>
    </message>
    <message>
      <location filename="../core/scada/database.py" />
      <source>Cannot read {name}: {cause}. The study is unchanged. Check the server, the table or query, and the password in {password_variable}.</source>
      <translation>{name} kann nicht gelesen werden: {cause}. Die Studie ist unverändert. Prüfen Sie den Server, die Tabelle oder Abfrage und das Passwort in {password_variable}.</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>long table</source>
      <translation>Langformat</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>wide table</source>
      <translation>Breitformat</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>decimal comma</source>
      <translation>Dezimalkomma</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>rows with no name, as line {line}</source>
      <translation>Zeilen ohne Namen, etwa Zeile {line}</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>{name}, line {line}: the mark in '{error}' could be a decimal mark or a thousands separator. Set the decimal mark (--decimal point or --decimal comma).</source>
      <translation>{name}, Zeile {line}: Das Zeichen in '{error}' kann Dezimal- oder Tausendertrennzeichen sein. Legen Sie das Dezimalzeichen fest (--decimal point oder --decimal comma).</translation>
    </message>
    <message>
      <location filename="../core/scada/export.py" />
      <source>{name} takes the readings past the limit of {max_readings:,} in one run. Run a shorter period at a time, and carry on from its saved state.</source>
      <translation>Mit {name} wird die Grenze von {max_readings:,} Messwerten je Lauf überschritten. Rechnen Sie kürzere Zeiträume und setzen Sie mit dem gespeicherten Zustand fort.</translation>
    </message>
    <message>
      <location filename="../core/scada/flags.py" />
      <source>{name} has the quality flags {names}, and nothing shows which are good. Name the good ones (--good-quality {flag}).</source>
      <translation>{name} hat die Qualitätskennungen {names}, und nichts zeigt, welche gut sind. Nennen Sie die guten (--good-quality {flag}).</translation>
    </message>
    <message>
      <location filename="../core/scada/historian.py" />
      <source>The times of {name} cannot be compared in the database, so every update reads all rows. Give a query that makes them timestamps.</source>
      <translation>Die Zeiten von {name} lassen sich in der Datenbank nicht vergleichen, daher liest jede Aktualisierung alle Zeilen. Geben Sie eine Abfrage an, die Zeitstempel daraus macht.</translation>
    </message>
    <message>
      <location filename="../core/scada/historian.py" />
      <source>Say what to read from the database: a table (--table) or a query (--query).</source>
      <translation>Geben Sie an, was aus der Datenbank zu lesen ist: eine Tabelle (--table) oder eine Abfrage (--query).</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has no readings, or no header above them. Export it again.</source>
      <translation>hat keine Messwerte oder keine Kopfzeile darüber. Exportieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>{name} has more than the limit of {max_columns:,} columns. Split it.</source>
      <translation>{name} überschreitet die Grenze von {max_columns:,} Spalten. Teilen Sie die Datei.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has no header row. Name the sensors above their columns.</source>
      <translation>hat keine Kopfzeile. Benennen Sie die Sensoren über ihren Spalten.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>{name} has more cells in its rows than names in its header. Name the last column or, if commas both separate the cells and stand in the numbers, export it with semicolons.</source>
      <translation>{name} hat in den Zeilen mehr Zellen als Namen in der Kopfzeile. Benennen Sie die letzte Spalte, oder exportieren Sie mit Semikolons, falls Kommas sowohl Zellen trennen als auch in Zahlen stehen.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has times but no column of readings. Export it again with values.</source>
      <translation>hat Zeiten, aber keine Messwertspalte. Exportieren Sie erneut mit Werten.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has its times across line {line}. Export it with a row for each time.</source>
      <translation>hat die Zeiten quer in Zeile {line}. Exportieren Sie mit einer Zeile je Zeitpunkt.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has no column of dates: line {at} has '{cell}' under '{header}'.</source>
      <translation>hat keine Datumsspalte: Zeile {at} hat '{cell}' unter '{header}'.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>has no column of dates with readings beside it. An export needs a header row, a time in each row, and commas, semicolons or tabs between the cells.</source>
      <translation>hat keine Datumsspalte mit Messwerten daneben. Ein Export braucht eine Kopfzeile, eine Zeit je Zeile und Kommas, Semikolons oder Tabulatoren zwischen den Zellen.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>Excel cuts times like that when it saves a CSV file. Use the export as it was before Excel.</source>
      <translation>So kürzt Excel Zeiten beim Speichern als CSV. Verwenden Sie den Export, wie er vor Excel war.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>That is a time of day with no date. Export the date too.</source>
      <translation>Das ist eine Uhrzeit ohne Datum. Exportieren Sie auch das Datum.</translation>
    </message>
    <message>
      <location filename="../core/scada/layout.py" />
      <source>Export the times in a form such as 2024-01-31 14:30, from 1980 to 2099.</source>
      <translation>Exportieren Sie die Zeiten in einer Form wie 2024-01-31 14:30, von 1980 bis 2099.</translation>
    </message>
    <message>
      <location filename="../core/scada/wide_table.py" />
      <source>column {position}</source>
      <translation>Spalte {position}</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Read from one of several columns or channels: {names}.</source>
      <translation>Aus einer von mehreren Spalten oder Kanälen gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Not sensors, and not read: {names}.</source>
      <translation>Keine Sensoren, daher nicht gelesen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Lines around the tables that are not used: {names}.</source>
      <translation>Nicht verwendete Zeilen um die Tabellen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Check that the right column was read, for want of a better: {names}.</source>
      <translation>Prüfen Sie, ob mangels einer besseren die richtige Spalte gelesen wurde: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>Codes beside the readings are not used: {names}. If they tell the quality, name the good ones (--good-quality).</source>
      <translation>Codes neben den Messwerten werden nicht verwendet: {names}. Geben sie die Qualität an, nennen Sie die guten (--good-quality).</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>The exports state what is no known unit, and the sensor's own unit is used: {names}.</source>
      <translation>Die Exporte nennen keine bekannte Einheit, daher gilt die des Sensors: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>{name} has several readings that could be those of '{name2}': {names}. Name the right one in the sensor table, as '{tag} {channels}'.</source>
      <translation>{name} hat mehrere Messreihen, die zu '{name2}' gehören könnten: {names}. Benennen Sie die richtige in der Sensortabelle, als '{tag} {channels}'.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>{name} states several units that could be that of '{name2}': {names}. Put the unit in the column's heading.</source>
      <translation>{name} nennt mehrere Einheiten, die zu '{name2}' gehören könnten: {names}. Schreiben Sie die Einheit in die Spaltenüberschrift.</translation>
    </message>
    <message>
      <location filename="../core/scada/matching.py" />
      <source>{name} ('{unit}', read as {unit2})</source>
      <translation>{name} ('{unit}', gelesen als {unit2})</translation>
    </message>
    <message>
      <location filename="../core/scada/options.py" />
      <source>The date order '{date_order}' is not known. Use dmy, mdy or ymd.</source>
      <translation>Die Datumsfolge '{date_order}' ist unbekannt. Verwenden Sie dmy, mdy oder ymd.</translation>
    </message>
    <message>
      <location filename="../core/scada/options.py" />
      <source>The decimal mark '{decimal}' is not known. Use a point or a comma.</source>
      <translation>Das Dezimalzeichen '{decimal}' ist unbekannt. Verwenden Sie Punkt oder Komma.</translation>
    </message>
    <message>
      <location filename="../core/scada/options.py" />
      <source>A reading cannot stand for {hold_minutes} minutes. Give 0 or more.</source>
      <translation>Ein Messwert kann nicht {hold_minutes} Minuten gelten. Geben Sie 0 oder mehr an.</translation>
    </message>
    <message>
      <location filename="../core/scada/options.py" />
      <source>The time zone '{timezone}' is not known. Name one like Europe/Amsterdam or UTC.</source>
      <translation>Die Zeitzone '{timezone}' ist unbekannt. Nennen Sie eine wie Europe/Berlin oder UTC.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>'{text}' is not a time. Write it as 2024-01-31 or 2024-01-31T14:30.</source>
      <translation>'{text}' ist keine Zeit. Schreiben Sie 2024-01-31 oder 2024-01-31T14:30.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>The period starts at {first}, after its end at {last}. Swap the two.</source>
      <translation>Der Zeitraum beginnt am {first}, nach seinem Ende am {last}. Vertauschen Sie beide.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>The exports run from {time} to {time2}.</source>
      <translation>Die Exporte reichen von {time} bis {time2}.</translation>
    </message>
    <message>
      <location filename="../core/scada/period.py" />
      <source>There are no readings from {start} to {end}.{span} Choose a period within that.</source>
      <translation>Von {start} bis {end} gibt es keine Messwerte.{span} Wählen Sie einen Zeitraum darin.</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>text instead of a number</source>
      <translation>Text statt Zahl</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>flagged by the historian</source>
      <translation>vom Archivsystem markiert</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>no-data code</source>
      <translation>Fehlwertcode</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>physically impossible</source>
      <translation>physikalisch unmöglich</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>given twice</source>
      <translation>doppelt vorhanden</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>second, different value for one time</source>
      <translation>zweiter, abweichender Wert zur selben Zeit</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>counter reset</source>
      <translation>Zähler zurückgesetzt</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>total stuck</source>
      <translation>Zählerstand hängt</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>dated far from all others</source>
      <translation>zeitlich fern von allen anderen</translation>
    </message>
    <message>
      <location filename="../core/scada/quality.py" />
      <source>{count:g} days</source>
      <translation>{count:g} Tage</translation>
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
      <translation>{names}: keine Messwerte irgendeines Sensors ({names2}).</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>The names there are {names}.</source>
      <translation>Die Namen dort sind {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Check that the sensor table's names are those of the exports.</source>
      <translation>Prüfen Sie, ob die Namen der Sensortabelle denen der Exporte entsprechen.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>no sensor in it</source>
      <translation>kein Sensor darin</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>passed over: not a table of readings</source>
      <translation>übergangen: keine Messwerttabelle</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Passed over, as no table of readings: {names}.</source>
      <translation>Übergangen, da keine Messwerttabelle: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>The hour from {time} is taken as the one that daylight saving skips. Set the time zone (--timezone) to be sure.</source>
      <translation>Die Stunde ab {time} gilt als die, die zu Beginn der Sommerzeit entfällt. Geben Sie zur Sicherheit die Zeitzone an (--timezone).</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Read {total} sensors from {time} to {time2}, on a step of {duration}.</source>
      <translation>{total} Sensoren von {time} bis {time2} gelesen, im Takt von {duration}.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>With no sensor table, {count} columns were matched to the model's ids: {items}. Where the exports state no unit, it is the model's.</source>
      <translation>Ohne Sensortabelle wurden {count} Spalten den IDs des Modells zugeordnet: {items}. Wo die Exporte keine Einheit nennen, gilt die des Modells.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Not named after a node or link, and left out: {names}.</source>
      <translation>Nach keinem Knoten oder Strang benannt, daher ausgelassen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Both a node and a link are called {names}; the node was taken. For flows, give a sensor table.</source>
      <translation>Sowohl ein Knoten als auch ein Strang heißt {names}; der Knoten wurde genommen. Geben Sie für Durchflüsse eine Sensortabelle an.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>No column of the exports ({others}) states a unit of flow, as 'North (L/s)' would. Add the unit to each heading, give a sensor table with sensor and unit, or give the network (--network).</source>
      <translation>Keine Spalte der Exporte ({others}) nennt eine Durchflusseinheit, wie etwa 'Nord (L/s)'. Ergänzen Sie die Einheit in jeder Überschrift, geben Sie eine Sensortabelle mit sensor und unit an oder das Netz (--network).</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>With no network and no sensor table, each of {count} flow columns is a zone.</source>
      <translation>Ohne Netz und Sensortabelle ist jede der {count} Durchflussspalten eine Zone.</translation>
    </message>
    <message>
      <location filename="../core/scada/read.py" />
      <source>Left out, since the heading states no unit of flow: {others}.</source>
      <translation>Ausgelassen, da die Überschrift keine Durchflusseinheit nennt: {others}.</translation>
    </message>
    <message>
      <location filename="../core/scada/resampling.py" />
      <source>The step must be longer than zero.</source>
      <translation>Der Takt muss größer als null sein.</translation>
    </message>
    <message>
      <location filename="../core/scada/resampling.py" />
      <source>The exports run from {time} to {time2}, which for these sensors and a step of {duration} is past the limit of {max_readings:,} values. Look for a wrong date, or run a shorter period.</source>
      <translation>Die Exporte reichen von {time} bis {time2}; bei diesen Sensoren und einem Takt von {duration} überschreitet das die Grenze von {max_readings:,} Werten. Suchen Sie nach einem falschen Datum oder rechnen Sie einen kürzeren Zeitraum.</translation>
    </message>
    <message>
      <location filename="../core/scada/resuming.py" />
      <source>The readings from {time} do not follow on from the saved state's, on the same clock and step. Give the exports that come next, or start again with a new state file.</source>
      <translation>Die Messwerte ab {time} schließen nicht mit gleicher Uhr und gleichem Takt an den gespeicherten Zustand an. Geben Sie die folgenden Exporte an oder beginnen Sie mit einer neuen Zustandsdatei.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>No usable readings for {names}.</source>
      <translation>Keine brauchbaren Messwerte für {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>No usable readings for {names}. Work goes on with the other sensors.</source>
      <translation>Keine brauchbaren Messwerte für {names}. Es geht mit den übrigen Sensoren weiter.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Frozen for a time, repeating one value: {names}.</source>
      <translation>Zeitweise auf einem Wert eingefroren: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>If that is daylight saving's doubled hour, set the time zone (--timezone) to keep both.</source>
      <translation>Ist das die doppelte Stunde der Zeitumstellung, legen Sie die Zeitzone fest (--timezone), um beide zu behalten.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Two different values for one time, of which the first was kept: {names}.{clock}</source>
      <translation>Zwei verschiedene Werte zur selben Zeit, der erste wurde behalten: {names}.{clock}</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Readings set aside: {items}. Check data lists them by sensor.</source>
      <translation>Verworfene Messwerte: {items}. „Daten prüfen“ listet sie je Sensor auf.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>from {time} to {time2}</source>
      <translation>von {time} bis {time2}</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>, nor in {count} shorter gaps of an hour or more</source>
      <translation>, ebenso in {count} kürzeren Lücken ab einer Stunde</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>No readings in zone {names} {span}. A leak cannot be seen until readings return.</source>
      <translation>Keine Messwerte in Zone {names} {span}. Bis wieder Werte kommen, ist kein Leck erkennbar.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Long gaps, during which leaks near the sensor are harder to see: {longest}.</source>
      <translation>Lange Lücken, in denen Lecks nahe dem Sensor schwerer erkennbar sind: {longest}.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Many rows have no reading of {names}. If the historian logs only changes, say how long a reading stands (--hold-minutes).</source>
      <translation>Viele Zeilen haben keinen Messwert für {names}. Speichert das Archivsystem nur Änderungen, geben Sie an, wie lange ein Wert gilt (--hold-minutes).</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>The total of {names} stands still, which it seldom does, so it is taken as stuck. If the water has stopped for good, train again on the readings since.</source>
      <translation>Der Zählerstand von {names} steht still, was selten vorkommt, und gilt daher als hängend. Fließt dauerhaft kein Wasser mehr, trainieren Sie mit den Messwerten seither neu.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>{names} does not count up, so each reading is taken as the volume since the last. To settle it, give it a unit such as 'm3/interval' or 'm3 total' in the sensor table.</source>
      <translation>{names} zählt nicht aufwärts, daher gilt jeder Messwert als Volumen seit dem vorigen. Legen Sie es in der Sensortabelle mit einer Einheit wie 'm3/interval' oder 'm3 total' fest.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>{names} is in a unit of volume but does not count up. If each reading is the volume since the last, give it a unit such as 'm3/interval' in the sensor table.</source>
      <translation>{names} hat eine Volumeneinheit, zählt aber nicht aufwärts. Ist jeder Messwert das Volumen seit dem vorigen, geben Sie in der Sensortabelle eine Einheit wie 'm3/interval' an.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>{sensor} ({unit}, not {unit2})</source>
      <translation>{sensor} ({unit}, nicht {unit2})</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>The readings of {names} are unlikely in their unit. Check the sensor table: they may be in another unit, a total head ('m head') or a meter that counts up ('m3 total'). If the exports state a wrong unit, correct it there.</source>
      <translation>Die Messwerte von {names} sind in ihrer Einheit unplausibel. Prüfen Sie die Sensortabelle: Es kann eine andere Einheit, eine absolute Druckhöhe ('m head') oder ein Zählerstand ('m3 total') sein. Nennen die Exporte eine falsche Einheit, korrigieren Sie sie dort.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>The flow of {names} only rises. If the meter counts up, give it a unit such as 'm3 total'.</source>
      <translation>Der Durchfluss von {names} steigt nur. Zählt der Zähler aufwärts, geben Sie ihm eine Einheit wie 'm3 total'.</translation>
    </message>
    <message>
      <location filename="../core/scada/review.py" />
      <source>Read in the unit that the export states: {names}.</source>
      <translation>In der Einheit gelesen, die der Export nennt: {names}.</translation>
    </message>
    <message>
      <location filename="../core/scada/sources.py" />
      <source>No SCADA exports were given. Give one or more files, or a folder.</source>
      <translation>Es wurden keine SCADA-Exporte angegeben. Geben Sie Dateien oder einen Ordner an.</translation>
    </message>
    <message>
      <location filename="../core/scada/sources.py" />
      <source>The workbook has no sheet. Export it again.</source>
      <translation>Die Arbeitsmappe hat kein Blatt. Exportieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/scada/sources.py" />
      <source>{source} holds no CSV, gzip or Excel file. Choose the folder with the exports.</source>
      <translation>{source} enthält keine CSV-, gzip- oder Excel-Datei. Wählen Sie den Ordner mit den Exporten.</translation>
    </message>
    <message>
      <location filename="../core/scada/sources.py" />
      <source>{folder} holds more than the limit of {max_files:,} files. Choose fewer.</source>
      <translation>{folder} überschreitet die Grenze von {max_files:,} Dateien. Wählen Sie weniger.</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>the pipe has a check valve</source>
      <translation>die Leitung hat ein Rückschlagventil</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>the model's controls operate that pipe</source>
      <translation>die Steuerung des Modells schaltet diese Leitung</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>no line of [CONTROLS] switches that pump</source>
      <translation>keine Zeile von [CONTROLS] schaltet diese Pumpe</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>a pattern sets its speed</source>
      <translation>eine Ganglinie bestimmt ihre Drehzahl</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>the model's controls operate that valve</source>
      <translation>die Steuerung des Modells schaltet dieses Ventil</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>the valve has no setting in force</source>
      <translation>das Ventil hat keinen wirksamen Sollwert</translation>
    </message>
    <message>
      <location filename="../core/simulation/changes.py" />
      <source>The {event} cannot be simulated: {reason}. Choose another link or kind.</source>
      <translation>Das Ereignis {event} lässt sich nicht simulieren: {reason}. Wählen Sie einen anderen Strang oder eine andere Art.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>From 0 to {most_sites} sites can be proposed, not {sites}.</source>
      <translation>Es lassen sich 0 bis {most_sites} Messstellen vorschlagen, nicht {sites}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>The leak's size must be 0 or more, the demand noise from 0 to below 1 (0.05 is 5 %), and the pressure noise above 0.</source>
      <translation>Die Leckgröße muss mindestens 0 sein, das Verbrauchsrauschen von 0 bis unter 1 (0,05 ist 5 %) und das Druckrauschen über 0.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>{name} has no pipes with a source and demand whose flows can be solved.</source>
      <translation>{name} hat keine Leitungen mit Einspeisung und Verbrauch, deren Durchflüsse sich berechnen lassen.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>Only {count} junctions are free for a new sensor.</source>
      <translation>Nur {count} Knoten sind für einen neuen Sensor frei.</translation>
    </message>
    <message>
      <location filename="../core/simulation/coverage.py" />
      <source>Zone {link_zones} is left out: {error}.</source>
      <translation>Zone {link_zones} wird ausgelassen: {error}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/files.py" />
      <source>The start is empty. Give the time at which the event starts.</source>
      <translation>Der Beginn ist leer. Geben Sie an, wann das Ereignis beginnt.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>The hardship '{name}' is {value:g}. It must be from {least:g} to {most:g} (0.1 is 10 %).</source>
      <translation>Die Erschwernis '{name}' ist {value:g}. Sie muss zwischen {least:g} und {most:g} liegen (0,1 ist 10 %).</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>The hardship '{name}' is {value:g}. It must be from {least:g} to {most:g}.</source>
      <translation>Die Erschwernis '{name}' ist {value:g}. Sie muss zwischen {least:g} und {most:g} liegen.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>The hardship 'shut_pipes' is {shut_pipes:g}. It must be a whole number.</source>
      <translation>Die Erschwernis 'shut_pipes' ist {shut_pipes:g}. Sie muss ganzzahlig sein.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>The hardship '{word}' needs a number, as in {name}=0.5.</source>
      <translation>Die Erschwernis '{word}' braucht eine Zahl, wie in {name}=0.5.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>'{name}' is a group of hardships and takes no value. Write '{name2}' alone.</source>
      <translation>'{name}' ist eine Gruppe von Erschwernissen und nimmt keinen Wert. Schreiben Sie nur '{name2}'.</translation>
    </message>
    <message>
      <location filename="../core/simulation/hardships.py" />
      <source>'{name}' is not a hardship.{suggestion} Use {field}, a group ({items}), or NAME=VALUE with one of: {items2}.</source>
      <translation>'{name}' ist keine Erschwernis.{suggestion} Verwenden Sie {field}, eine Gruppe ({items}) oder NAME=VALUE mit einem von: {items2}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/monte_carlo.py" />
      <source>Monte-Carlo training needs at least one week, and a seed from 0 up.</source>
      <translation>Das Monte-Carlo-Training braucht mindestens eine Woche und einen Startwert ab 0.</translation>
    </message>
    <message>
      <location filename="../core/simulation/monte_carlo.py" />
      <source>{count} runs gave {count2} warnings, such as: {warnings}</source>
      <translation>{count} Läufe ergaben {count2} Warnungen, etwa: {warnings}</translation>
    </message>
    <message>
      <location filename="../core/simulation/pipework.py" />
      <source>Shut, though the model has them open: {items}.</source>
      <translation>Geschlossen, obwohl im Modell offen: {items}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pipework.py" />
      <source>{name} has loops for only {count} shut pipes.</source>
      <translation>{name} hat nur Maschen für {count} geschlossene Leitungen.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pipework.py" />
      <source>Background leakage takes the exponent of {name}'s own emitters, {own:g}.</source>
      <translation>Die Hintergrundverluste übernehmen den Exponenten der Emitter von {name}: {own:g}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/pipework.py" />
      <source>No junction of {name} keeps {least_seeping_m:g} m of pressure all day, so background leakage cannot be simulated. Check the model's heads, or add the hardship background=0.</source>
      <translation>Kein Knoten von {name} hält ganztägig {least_seeping_m:g} m Druck, daher lassen sich Hintergrundverluste nicht simulieren. Prüfen Sie die Druckhöhen des Modells oder ergänzen Sie die Erschwernis background=0.</translation>
    </message>
    <message>
      <location filename="../core/simulation/placement.py" />
      <source>There must be at least 1 node to a pressure sensor, not {nodes_per_sensor}.</source>
      <translation>Auf einen Drucksensor muss mindestens 1 Knoten kommen, nicht {nodes_per_sensor}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>The numbers of random events and of clean days cannot be negative.</source>
      <translation>Die Zahl zufälliger Ereignisse und ereignisfreier Tage darf nicht negativ sein.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>The least share of a leak must be above 0, and no more than the greatest.</source>
      <translation>Der kleinste Leckanteil muss über 0 liegen und darf den größten nicht übersteigen.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>{clean_days} clean days leave no time for events in {days} days. Simulate more days, or keep fewer clean.</source>
      <translation>{clean_days} ereignisfreie Tage lassen in {days} Tagen keine Zeit für Ereignisse. Simulieren Sie mehr Tage oder lassen Sie weniger frei.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>{name} has {count_nonzero} open pipes in zones with demand, too few for {count} leaks and withdrawals. Ask for fewer.</source>
      <translation>{name} hat {count_nonzero} offene Leitungen in Zonen mit Verbrauch, zu wenige für {count} Lecks und Entnahmen. Verlangen Sie weniger.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>{count} sensor faults need as many pressure sensors; there are {count2}.</source>
      <translation>{count} Sensorfehler brauchen ebenso viele Drucksensoren; es gibt {count2}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/random_events.py" />
      <source>{name} has looped pipes, pumps and valves for {count} changes, not {count2}. Ask for fewer.</source>
      <translation>{name} hat vermaschte Leitungen, Pumpen und Ventile für {count} Änderungen, nicht für {count2}. Verlangen Sie weniger.</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>did not converge</source>
      <translation>konvergierte nicht</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>found demand cut off from every source</source>
      <translation>fand Verbrauch ohne Verbindung zu einer Einspeisung</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>found negative pressures</source>
      <translation>fand negative Drücke</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>The {event} names no sensor. Use a name from the sensor table.</source>
      <translation>Das Ereignis {event} nennt keinen Sensor. Verwenden Sie einen Namen aus der Sensortabelle.</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>The {event} needs a {wanted}, and {name} has no {wanted2} of that id.</source>
      <translation>Das Ereignis {event} braucht ein Element der Art {wanted}, und {name} hat keines ({wanted2}) mit dieser ID.</translation>
    </message>
    <message>
      <location filename="../core/simulation/run.py" />
      <source>EPANET {trouble} at {warnings:,} of {count:,} steps.</source>
      <translation>EPANET {trouble} in {warnings:,} von {count:,} Schritten.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>'{kind}' is not a kind of event. Use one of: {items}.</source>
      <translation>'{kind}' ist keine Ereignisart. Verwenden Sie eine von: {items}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs a number for its size.</source>
      <translation>Das Ereignis {event} braucht eine Zahl als Größe.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs a size above zero.</source>
      <translation>Das Ereignis {event} braucht eine Größe über null.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs a size other than zero.</source>
      <translation>Das Ereignis {event} braucht eine Größe ungleich null.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs a peak time after its start.</source>
      <translation>Das Ereignis {event} braucht einen Höhepunkt (peak) nach seinem Beginn.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs as its peak the end of its first draw, within a day.</source>
      <translation>Das Ereignis {event} braucht als peak das Ende der ersten Entnahme, binnen eines Tages.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} ends before it starts.</source>
      <translation>Das Ereignis {event} endet vor seinem Beginn.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} is no leak, and takes no exponent. Leave it empty.</source>
      <translation>Das Ereignis {event} ist kein Leck und nimmt keinen Exponenten. Lassen Sie ihn leer.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} needs an exponent from 0 to 2.5, such as 0.5 for a fixed hole.</source>
      <translation>Das Ereignis {event} braucht einen Exponenten von 0 bis 2,5, etwa 0,5 für ein starres Loch.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>{kind} on '{element}'</source>
      <translation>{kind} an '{element}'</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The noise setting '{name}' is {value}. It must be at least 0 and below 1 (0.1 is 10 %).</source>
      <translation>Die Rauscheinstellung '{name}' ist {value}. Sie muss mindestens 0 und unter 1 sein (0,1 ist 10 %).</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The noise setting '{name}' is {value}. It must be at least 0.</source>
      <translation>Die Rauscheinstellung '{name}' ist {value}. Sie muss mindestens 0 sein.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>A scenario starts at midnight. Give a date, not {start}.</source>
      <translation>Ein Szenario beginnt um Mitternacht. Geben Sie ein Datum an, nicht {start}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>A scenario lasts from 1 to {most_days} days, not {days}.</source>
      <translation>Ein Szenario dauert 1 bis {most_days} Tage, nicht {days}.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>A step of {minutes:g} minutes cannot be simulated. Use one of at least a minute that divides a day, such as 5, 15 or 60.</source>
      <translation>Ein Takt von {minutes:g} Minuten lässt sich nicht simulieren. Wählen Sie mindestens eine Minute und einen Teiler des Tages, etwa 5, 15 oder 60.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The seed and the days of warm-up are whole numbers from 0 up.</source>
      <translation>Startwert und Vorlauftage sind ganze Zahlen ab 0.</translation>
    </message>
    <message>
      <location filename="../core/simulation/scenario.py" />
      <source>The {event} lies outside the scenario, which runs from {start} to {end}. Change its times, or the scenario's start or length.</source>
      <translation>Das Ereignis {event} liegt außerhalb des Szenarios, das von {start} bis {end} läuft. Ändern Sie seine Zeiten oder Beginn und Dauer des Szenarios.</translation>
    </message>
    <message>
      <location filename="../core/simulation/schemas.py" />
      <source>Planted events</source>
      <translation>Simulierte Ereignisse</translation>
    </message>
    <message>
      <location filename="../core/simulation/schemas.py" />
      <source>Sensor coverage</source>
      <translation>Sensorabdeckung</translation>
    </message>
    <message>
      <location filename="../core/simulation/schemas.py" />
      <source>Proposed sensor sites</source>
      <translation>Vorgeschlagene Messstellen</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>{path} comes from a newer release of SICAMS. Update SICAMS to open it.</source>
      <translation>{path} stammt aus einer neueren SICAMS-Version. Aktualisieren Sie SICAMS, um die Datei zu öffnen.</translation>
    </message>
    <message>
      <location filename="../core/study/books.py" />
      <source>{path} is damaged. Delete it, and give the zones and prices again.</source>
      <translation>{path} ist beschädigt. Löschen Sie die Datei und geben Sie Zonen und Preise erneut an.</translation>
    </message>
    <message>
      <location filename="../core/study/books.py" />
      <source>Zone {zone} has no pressure logger '{name}'. Correct it in the table of zones.</source>
      <translation>Zone {zone} hat keinen Drucklogger '{name}'. Korrigieren Sie das in der Zonentabelle.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Event {id} in {zone} is withdrawn: what is known now does not bear it out.</source>
      <translation>Ereignis {id} in {zone} ist zurückgezogen: Der heutige Kenntnisstand stützt es nicht.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Event {number} is revised: reported at {reported} in {place}. {reason}</source>
      <translation>Ereignis {number} ist berichtigt: gemeldet am {reported} in {place}. {reason}</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Event {number} in {place} had not ended after all, and is open again.</source>
      <translation>Ereignis {number} in {place} war doch nicht beendet und ist wieder offen.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leak {number} in {place} has grown from {flow_m3h:.1f} m³/h to {flow:.1f} m³/h.</source>
      <translation>Leck {number} in {place} ist von {flow_m3h:.1f} m³/h auf {flow:.1f} m³/h gewachsen.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leak {number} in {place} ended at {ended}.</source>
      <translation>Leck {number} in {place} endete am {ended}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Event {number} in {place} ended at {ended}.</source>
      <translation>Ereignis {number} in {place} endete am {ended}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leak {number} in {place} still flows after its repair of {repaired}.</source>
      <translation>Leck {number} in {place} fließt nach der Reparatur vom {repaired} weiter.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New event {number}: sensor {sensor} is at fault since {began}.</source>
      <translation>Neues Ereignis {number}: Sensor {sensor} ist seit {began} gestört.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New event {number} in {place}, since {began}. {reason}</source>
      <translation>Neues Ereignis {number} in {place}, seit {began}. {reason}</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New leak {number} in {place}, since {began}.</source>
      <translation>Neues Leck {number} in {place}, seit {began}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New leak {number} in {place}: {flow:.1f} m³/h since {began}.</source>
      <translation>Neues Leck {number} in {place}: {flow:.1f} m³/h seit {began}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Nothing new.</source>
      <translation>Nichts Neues.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>The readings have stopped.</source>
      <translation>Die Messwerte bleiben aus.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Files held aside: {held}.</source>
      <translation>Zurückgestellte Dateien: {held}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>New leaks: {new}.</source>
      <translation>Neue Lecks: {new}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>No new leak.</source>
      <translation>Kein neues Leck.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Repairs that did not hold: {failed}.</source>
      <translation>Erfolglose Reparaturen: {failed}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leaks grown: {grown}.</source>
      <translation>Gewachsene Lecks: {grown}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leaks ended: {ended}.</source>
      <translation>Beendete Lecks: {ended}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Other new events: {other}.</source>
      <translation>Andere neue Ereignisse: {other}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Reports revised or withdrawn: {altered}.</source>
      <translation>Berichtigte oder zurückgezogene Meldungen: {altered}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leaks that crews found and no event told of: {missed}.</source>
      <translation>Von Trupps gefundene Lecks ohne Ereignis: {missed}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Warnings: {warnings}.</source>
      <translation>Warnungen: {warnings}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Silent loggers: {names}.</source>
      <translation>Stumme Logger: {names}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Leaks open at {time}: {running}.</source>
      <translation>Offene Lecks am {time}: {running}.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Score so far: {found} found, {missed} missed, {false} false.</source>
      <translation>Bilanz bisher: {found} gefunden, {missed} übersehen, {false} falsch.</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Finds lay {metres:.0f} m from the first pipe named (median).</source>
      <translation>Die Funde lagen {metres:.0f} m von der zuerst genannten Leitung (Median).</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Repairs took {days:.1f} days from the report (median).</source>
      <translation>Reparaturen dauerten {days:.1f} Tage ab der Meldung (Median).</translation>
    </message>
    <message>
      <location filename="../core/study/changes.py" />
      <source>Not written yet: {names}.</source>
      <translation>Noch nicht geschrieben: {names}.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_file.py" />
      <source>{path} is not a crew's file. Choose a GeoPackage that Crew sheets wrote.</source>
      <translation>{path} ist keine Datei eines Trupps. Wählen Sie ein GeoPackage aus 'Einsatzblätter'.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_file.py" />
      <source>{path}: find {index} is near no main, and is left out. Move it or log it by hand.</source>
      <translation>{path}: Fund {index} liegt an keiner Leitung und wird ausgelassen. Verschieben Sie ihn, oder tragen Sie ihn von Hand ein.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_file.py" />
      <source>{path}: '{finding}' at '{visited}' is not a finding and its time. Choose it again in the form.</source>
      <translation>{path}: '{finding}' um '{visited}' ist kein Befund mit Zeit. Wählen Sie ihn im Formular erneut.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_returns.py" />
      <source>Events with findings that this run lacks: {count}. Open the study that the file came from.</source>
      <translation>Ereignisse mit Befund, die diesem Lauf fehlen: {count}. Öffnen Sie die Studie, aus der die Datei stammt.</translation>
    </message>
    <message>
      <location filename="../core/study/crew_returns.py" />
      <source>The crew had no access at pipe {pipe}, near no event. {note}</source>
      <translation>Der Trupp hatte an Leitung {pipe} keinen Zugang, abseits aller Ereignisse. {note}</translation>
    </message>
    <message>
      <location filename="../core/study/crew_returns.py" />
      <source>The photo {photo} is not in {folder}. Copy the phone's whole folder.</source>
      <translation>Das Foto {photo} liegt nicht in {folder}. Kopieren Sie den ganzen Ordner vom Telefon.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The find of {time} has no flow in '{value}'. Write it as '2.5 m3/h'.</source>
      <translation>Der Fund vom {time} hat in '{value}' keinen Durchfluss. Schreiben Sie ihn als '2.5 m3/h'.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>Missed: a crew met a leak at {element} on {time}, and no event told of it.</source>
      <translation>Übersehen: Ein Trupp fand am {time} ein Leck bei {element}, das kein Ereignis gemeldet hatte.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>Leaks there are seen from {smallest_m3h:.1f} m³/h.</source>
      <translation>Lecks werden dort ab {smallest_m3h:.1f} m³/h erkannt.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The study could have seen this one.</source>
      <translation>Die Studie hätte es erkennen können.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The study could not have seen this one.</source>
      <translation>Die Studie hätte es nicht erkennen können.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>A crew met a leak at {element} on {time}, but its event {id} is marked false, and so counts nowhere. Take the mark back if it is wrong.</source>
      <translation>Ein Trupp fand am {time} ein Leck bei {element}, doch dessen Ereignis {id} ist als Fehlalarm markiert und zählt daher nirgends. Nehmen Sie die Markierung zurück, wenn sie falsch ist.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The search of {time} at {element} was on no event's list, so it changes nothing.</source>
      <translation>Die Suche vom {time} bei {element} stand auf keiner Suchliste und ändert daher nichts.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The entry of {time} at {element} is from before the study's readings.</source>
      <translation>Der Eintrag vom {time} bei {element} liegt vor den Messwerten der Studie.</translation>
    </message>
    <message>
      <location filename="../core/study/crews.py" />
      <source>The entry of {time} is passed over, since the model has no '{element}' for it.</source>
      <translation>Der Eintrag vom {time} wird übergangen, da das Modell dafür kein '{element}' hat.</translation>
    </message>
    <message>
      <location filename="../core/study/delivery.py" />
      <source>{missing} does not exist. Check the path.</source>
      <translation>{missing} existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../core/study/delivery.py" />
      <source>An update with no exports given will look for new ones in {names}.</source>
      <translation>Eine Aktualisierung ohne Angabe von Exporten sucht neue in {names}.</translation>
    </message>
    <message>
      <location filename="../core/study/delivery.py" />
      <source>The study's export folder {folder} is not there. Connect its drive, or give the folder's new place (--scada), which the study then remembers.</source>
      <translation>Der Exportordner {folder} der Studie fehlt. Verbinden Sie sein Laufwerk, oder geben Sie den neuen Ort an (--scada), den sich die Studie dann merkt.</translation>
    </message>
    <message>
      <location filename="../core/study/delivery.py" />
      <source>Cannot read {path}: {strerror}. Check the path and its permissions.</source>
      <translation>{path} ist nicht lesbar: {strerror}. Prüfen Sie Pfad und Berechtigungen.</translation>
    </message>
    <message>
      <location filename="../core/study/following.py" />
      <source>A table or a query needs its database. Give --database too.</source>
      <translation>Eine Tabelle oder Abfrage braucht ihre Datenbank. Geben Sie auch --database an.</translation>
    </message>
    <message>
      <location filename="../core/study/following.py" />
      <source>An update with no exports given will read what is new in {name}.</source>
      <translation>Eine Aktualisierung ohne Exporte liest künftig, was in {name} neu ist.</translation>
    </message>
    <message>
      <location filename="../core/study/following.py" />
      <source>The password is not stored. Later updates take it from {password_variable} or, for a layer, from an authentication configuration of QGIS.</source>
      <translation>Das Passwort wird nicht gespeichert. Spätere Aktualisierungen nehmen es aus {password_variable} oder, bei einem Layer, aus einer Authentifizierungskonfiguration von QGIS.</translation>
    </message>
    <message>
      <location filename="../core/study/following.py" />
      <source>{name} has no rows. Check the table or the query.</source>
      <translation>{name} hat keine Zeilen. Prüfen Sie die Tabelle oder die Abfrage.</translation>
    </message>
    <message>
      <location filename="../core/study/handover.py" />
      <source>The present model does not see it, so it stays open until its repair is in the work log.</source>
      <translation>Das jetzige Modell sieht es nicht; es bleibt offen, bis seine Reparatur im Betriebstagebuch steht.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>{path} is forgotten.</source>
      <translation>{path} wurde zurückgenommen.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>Earlier files of that name that still count: {count}. Forget it again for each.</source>
      <translation>Frühere Dateien dieses Namens, die weiter gelten: {count}. Nehmen Sie ihn für jede erneut zurück.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>{path} is accepted as it is.</source>
      <translation>{path} wird unverändert übernommen.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>That would leave the study with no readings. Give the right exports first.</source>
      <translation>Dann hätte die Studie keine Messwerte mehr. Geben Sie zuerst die richtigen Exporte an.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>{name} fits the other readings now, and counts.</source>
      <translation>{name} passt jetzt zu den übrigen Messwerten und zählt.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>A part of {name} is held aside.</source>
      <translation>Ein Teil von {name} ist zurückgestellt.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>{name} is held aside.</source>
      <translation>{name} ist zurückgestellt.</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>To take it as it is, press Accept in the dock's Files, or update with --accept "{path}".</source>
      <translation>Um sie unverändert zu übernehmen, wählen Sie im Bedienfeld unter Dateien Übernehmen, oder aktualisieren Sie mit --accept "{path}".</translation>
    </message>
    <message>
      <location filename="../core/study/intake.py" />
      <source>Passed over, with no readings of the study's sensors: {names}.</source>
      <translation>Übergangen, da ohne Messwerte der Sensoren der Studie: {names}.</translation>
    </message>
    <message>
      <location filename="../core/study/judging.py" />
      <source>The new model takes over. The events, notes and series so far are kept.</source>
      <translation>Das neue Modell übernimmt. Bisherige Ereignisse, Notizen und Reihen bleiben erhalten.</translation>
    </message>
    <message>
      <location filename="../core/study/judging.py" />
      <source>All of the study's readings are judged again. Notes stay with their events.</source>
      <translation>Alle Messwerte der Studie werden neu bewertet. Notizen bleiben bei ihren Ereignissen.</translation>
    </message>
    <message>
      <location filename="../core/study/judging.py" />
      <source>The study now uses the method '{method}' with the settings given, so its readings are judged again. The earlier method and settings would bring back the earlier events.</source>
      <translation>Die Studie nutzt nun die Methode '{method}' mit den angegebenen Einstellungen, daher werden ihre Messwerte neu bewertet. Mit der früheren Methode und ihren Einstellungen kehren die früheren Ereignisse zurück.</translation>
    </message>
    <message>
      <location filename="../core/study/judging.py" />
      <source>The study in {folder} was not started with the time zone {timezone}. Train and update with the time zone that it has, or start a new study.</source>
      <translation>Die Studie in {folder} wurde nicht mit der Zeitzone {timezone} begonnen. Trainieren und aktualisieren Sie mit ihrer Zeitzone, oder beginnen Sie eine neue Studie.</translation>
    </message>
    <message>
      <location filename="../core/study/ledger.py" />
      <source>{given} is not held aside, so there is nothing to accept.</source>
      <translation>{given} ist nicht zurückgestellt, es gibt also nichts zu übernehmen.</translation>
    </message>
    <message>
      <location filename="../core/study/ledger.py" />
      <source>The study has several files called {name}: {names}. Give the whole path.</source>
      <translation>Die Studie hat mehrere Dateien namens {name}: {names}. Geben Sie den ganzen Pfad an.</translation>
    </message>
    <message>
      <location filename="../core/study/ledger.py" />
      <source>The study has no file {given}. {folder} lists those that can be taken back.</source>
      <translation>Die Studie hat keine Datei {given}. {folder} nennt die, die sich zurücknehmen lassen.</translation>
    </message>
    <message>
      <location filename="../core/study/lock.py" />
      <source>Cannot write to {folder}: {strerror}. Check that the folder may be written to.</source>
      <translation>Schreiben nach {folder} nicht möglich: {strerror}. Prüfen Sie die Schreibrechte des Ordners.</translation>
    </message>
    <message>
      <location filename="../core/study/lock.py" />
      <source>Another update of {folder} is running. Try again when it has ended.</source>
      <translation>Eine andere Aktualisierung von {folder} läuft. Versuchen Sie es nach deren Ende erneut.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>{source} is a crew's file. Give it to the study that its sheets came from.</source>
      <translation>{source} ist die Datei eines Trupps. Geben Sie sie der Studie, aus der ihre Einsatzblätter stammen.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>New entries in the work log: {count}.</source>
      <translation>Neue Einträge im Betriebstagebuch: {count}.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>It is from before the model was trained. Give its sensor table 'from' and 'to'.</source>
      <translation>Sie liegt vor dem Training des Modells. Ergänzen Sie dessen Sensortabelle um 'from' und 'to'.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>The move of {time} is passed over. {error}</source>
      <translation>Die Umsetzung vom {time} wird übergangen. {error}</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>The new entries count, but cannot be written to {folder}. Close it, and the next update adds them.</source>
      <translation>Die neuen Einträge gelten, lassen sich aber nicht in {folder} schreiben. Schließen Sie die Datei; die nächste Aktualisierung trägt sie ein.</translation>
    </message>
    <message>
      <location filename="../core/study/logbook.py" />
      <source>{error} Then give the crew's file again, for its marks and photos.</source>
      <translation>{error} Geben Sie danach die Datei des Trupps erneut an, für ihre Markierungen und Fotos.</translation>
    </message>
    <message>
      <location filename="../core/study/loggers.py" />
      <source>The exports give other values than before for {names}. The new ones count.</source>
      <translation>Die Exporte enthalten für {names} andere Werte als zuvor. Es gelten die neuen.</translation>
    </message>
    <message>
      <location filename="../core/study/loggers.py" />
      <source>Either {name} or the study's earlier exports have times with a UTC offset, but not both. Export the times as before, or start a new study with the time zone set (--timezone).</source>
      <translation>Nur {name} oder nur die früheren Exporte der Studie haben Zeiten mit UTC-Versatz. Exportieren Sie die Zeiten wie zuvor, oder beginnen Sie eine neue Studie mit gesetzter Zeitzone (--timezone).</translation>
    </message>
    <message>
      <location filename="../core/study/loggers.py" />
      <source>Sensor '{name}' is a volume in some exports and a flow in others, such as {sources}. Export it as before, or give the new meter its own name and train again.</source>
      <translation>Sensor '{name}' ist in manchen Exporten ein Volumen und in anderen ein Durchfluss, etwa in {sources}. Exportieren Sie ihn wie zuvor, oder geben Sie dem neuen Zähler einen eigenen Namen und trainieren Sie neu.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>A few readings of {day} lie {days:.0f} days from all others, so their date is likely wrong.</source>
      <translation>Einige Messwerte vom {day} liegen {days:.0f} Tage von allen anderen entfernt; ihr Datum ist wohl falsch.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} were in the future when they were written, so their dates are likely wrong.</source>
      <translation>Die Messwerte ab {day} lagen in der Zukunft, als sie geschrieben wurden; ihr Datum ist wohl falsch.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} lie {days:.0f} days from the study's, so their dates are likely wrong.</source>
      <translation>Die Messwerte ab {day} liegen {days:.0f} Tage von denen der Studie entfernt; ihr Datum ist wohl falsch.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} begin just a month after the study's, so their month is likely wrong.</source>
      <translation>Die Messwerte ab {day} beginnen genau einen Monat nach denen der Studie; ihr Monat ist wohl falsch.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} carry on from others that are held aside.</source>
      <translation>Die Messwerte ab {day} schließen an andere an, die zurückgestellt sind.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>The readings from {day} repeat those from {earlier}, so their dates are likely wrong.</source>
      <translation>Die Messwerte ab {day} wiederholen die ab {earlier}; ihr Datum ist wohl falsch.</translation>
    </message>
    <message>
      <location filename="../core/study/misdated.py" />
      <source>Later deliveries go on from before the readings from {day}, so the dates of those are likely wrong. They count again if other readings come up to them.</source>
      <translation>Spätere Lieferungen setzen vor den Messwerten ab {day} fort; deren Datum ist wohl falsch. Sie zählen wieder, sobald andere Messwerte bis an sie heranreichen.</translation>
    </message>
    <message>
      <location filename="../core/study/misfits.py" />
      <source>Most flows look like {unit}.</source>
      <translation>Die meisten Durchflüsse sehen nach {unit} aus.</translation>
    </message>
    <message>
      <location filename="../core/study/misfits.py" />
      <source>Most pressures look like {unit}.</source>
      <translation>Die meisten Drücke sehen nach {unit} aus.</translation>
    </message>
    <message>
      <location filename="../core/study/misfits.py" />
      <source>{found} If so, state the unit in the headings and give the file again.</source>
      <translation>{found} Falls ja, nennen Sie die Einheit in den Überschriften und geben Sie die Datei erneut an.</translation>
    </message>
    <message>
      <location filename="../core/study/news.py" />
      <source>{path} cannot be written. Nothing is lost: close it, and the next update adds the news.</source>
      <translation>{path} kann nicht geschrieben werden. Nichts geht verloren: Schließen Sie die Datei, und die nächste Aktualisierung trägt die Meldungen nach.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>Cannot read {path}: {strerror}. Check its permissions.</source>
      <translation>{path} ist nicht lesbar: {strerror}. Prüfen Sie die Zugriffsrechte.</translation>
    </message>
    <message>
      <location filename="../core/study/notes.py" />
      <source>A note needs a time and the id of an event. Give both.</source>
      <translation>Eine Notiz braucht eine Zeit und die ID eines Ereignisses. Geben Sie beides an.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Sending news needs Apprise. Install it: pip install 'sicams[notify]'</source>
      <translation>Zum Senden von Meldungen wird Apprise gebraucht. Installieren Sie es: pip install 'sicams[notify]'</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>The least flow cannot be {least_flow_m3h}. Give 0 or more.</source>
      <translation>Der Mindestdurchfluss kann nicht {least_flow_m3h} sein. Geben Sie 0 oder mehr an.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>The secrets of {address} are not stored. Later updates take its password from {password_variable}, or the whole URL from {urls_variable}.</source>
      <translation>Die Zugangsdaten von {address} werden nicht gespeichert. Spätere Aktualisierungen nehmen das Passwort aus {password_variable} oder die ganze URL aus {urls_variable}.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Items of news sent to {address}: {count}.</source>
      <translation>An {address} gesendete Meldungen: {count}.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>The news for {address} waits for the next update. {error}</source>
      <translation>Die Meldungen für {address} warten auf die nächste Aktualisierung. {error}</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Readings until {time}.</source>
      <translation>Messwerte bis {time}.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Street: {street}</source>
      <translation>Straße: {street}</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Flow: {flow:.1f} m³/h</source>
      <translation>Durchfluss: {flow:.1f} m³/h</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Probability: {percent:.0f} %</source>
      <translation>Wahrscheinlichkeit: {percent:.0f} %</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Apprise cannot use {address}. Write it as mailtos://user@example.org or jsons://host/path.</source>
      <translation>Apprise kann {address} nicht verwenden. Schreiben Sie es als mailtos://user@example.org oder jsons://host/path.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Put its password in {password_variable}, or the whole URL in {urls_variable}.</source>
      <translation>Setzen Sie das Passwort in {password_variable} oder die ganze URL in {urls_variable}.</translation>
    </message>
    <message>
      <location filename="../core/study/notify.py" />
      <source>Its server did not take the message. Check the address and the password.</source>
      <translation>Der Server hat die Nachricht nicht angenommen. Prüfen Sie die Adresse und das Passwort.</translation>
    </message>
    <message>
      <location filename="../core/study/publish.py" />
      <source>{path} is open in another program, or is read-only, and still shows the last results. Nothing is lost: close it and update again.</source>
      <translation>{path} ist in einem anderen Programm geöffnet oder schreibgeschützt und zeigt noch die letzten Ergebnisse. Nichts ist verloren: Schließen Sie die Datei und aktualisieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../core/study/publish.py" />
      <source>{error} Nothing is lost: the next update writes {name}.</source>
      <translation>{error} Nichts ist verloren: Die nächste Aktualisierung schreibt {name}.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>Logger {name} has sent no usable reading.</source>
      <translation>Logger {name} hat keinen brauchbaren Messwert gesendet.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>Logger {name} has been silent since {time}.</source>
      <translation>Logger {name} ist seit {time} stumm.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>Logger {name} reads again.</source>
      <translation>Logger {name} misst wieder.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>Readings are coming in again.</source>
      <translation>Es kommen wieder Messwerte.</translation>
    </message>
    <message>
      <location filename="../core/study/silence.py" />
      <source>No readings have come since {time}. Check the exports or the database.</source>
      <translation>Seit {time} sind keine Messwerte gekommen. Prüfen Sie die Exporte oder die Datenbank.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>The study in {folder} has lost its {index_file}. Restore the folder from a copy, or start a study in another folder.</source>
      <translation>Der Studie in {folder} fehlt ihre Datei {index_file}. Stellen Sie den Ordner aus einer Kopie wieder her, oder beginnen Sie eine Studie in einem anderen Ordner.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>{folder} holds results, but is not a study. To make it one, give a model (--model) and all the exports so far (--scada).</source>
      <translation>{folder} enthält Ergebnisse, ist aber keine Studie. Um eine daraus zu machen, geben Sie ein Modell (--model) und alle bisherigen Exporte (--scada) an.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>{folder} is not a study. To start one, give a model (--model) and exports (--scada).</source>
      <translation>{folder} ist keine Studie. Um eine zu beginnen, geben Sie ein Modell (--model) und Exporte (--scada) an.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>The folder held the results of another run. Its events are kept in {aside}.</source>
      <translation>Der Ordner enthielt die Ergebnisse eines anderen Laufs. Dessen Ereignisse liegen in {aside}.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>Cannot move the notes and the work log to {aside}: {strerror}. Close them.</source>
      <translation>Notizen und Betriebstagebuch lassen sich nicht nach {aside} verschieben: {strerror}. Schließen Sie beide.</translation>
    </message>
    <message>
      <location filename="../core/study/starting.py" />
      <source>The notes and the work log of the study that was replaced are now in {aside}.</source>
      <translation>Notizen und Betriebstagebuch der ersetzten Studie liegen nun in {aside}.</translation>
    </message>
    <message>
      <location filename="../core/study/stays.py" />
      <source>{name} has no place for the sensor '{name2}'. Give a sensor table with it (--sensors).</source>
      <translation>{name} hat keinen Ort für den Sensor '{name2}'. Geben Sie dazu eine Sensortabelle an (--sensors).</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>study part</source>
      <translation>Studienteil</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>The study lacks its file {path}. Restore the folder from a copy.</source>
      <translation>Der Studie fehlt ihre Datei {path}. Stellen Sie den Ordner aus einer Kopie wieder her.</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>Another update changed {folder} meanwhile. Run this one again.</source>
      <translation>Eine andere Aktualisierung hat {folder} inzwischen geändert. Starten Sie diese erneut.</translation>
    </message>
    <message>
      <location filename="../core/study/store.py" />
      <source>{path} is damaged or was edited. Restore the folder from a copy.</source>
      <translation>{path} ist beschädigt oder wurde bearbeitet. Stellen Sie den Ordner aus einer Kopie wieder her.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>The {kind} file {path} does not exist. Check the path.</source>
      <translation>Die Datei {path} ({kind}) existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>{path} is damaged, or is not a SICAMS {kind} file. Restore it from a copy or make it again.</source>
      <translation>{path} ist beschädigt oder keine SICAMS-Datei der Art „{kind}“. Stellen Sie eine Kopie wieder her oder erzeugen Sie sie neu.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>{path} unpacks to more than a {kind} file may ({max_unpacked_bytes} GB, of which {max_json_bytes} GB text). Split the network, or make the file again if it is damaged.</source>
      <translation>{path} ist entpackt größer als für die Art „{kind}“ erlaubt ({max_unpacked_bytes} GB, davon {max_json_bytes} GB Text). Teilen Sie das Netz, oder erzeugen Sie eine beschädigte Datei neu.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>{path} is a {found} file. Give a {kind} file here.</source>
      <translation>{path} ist eine Datei der Art „{found}“. Hier wird die Art „{kind}“ gebraucht.</translation>
    </message>
    <message>
      <location filename="../core/support/archive.py" />
      <source>{path} comes from a newer release of SICAMS (format {found}; this one reads up to {newest_version}). Update SICAMS, or make the file again with this release.</source>
      <translation>{path} stammt aus einer neueren SICAMS-Version (Format {found}; diese liest bis {newest_version}). Aktualisieren Sie SICAMS oder erzeugen Sie die Datei mit dieser Version neu.</translation>
    </message>
    <message>
      <location filename="../core/support/files.py" />
      <source>{error} The files for {folder} are kept in {kept}.</source>
      <translation>{error} Die Dateien für {folder} liegen in {kept}.</translation>
    </message>
    <message>
      <location filename="../core/support/files.py" />
      <source>Cannot write to {folder}: {strerror}. Check that the disk has room and that the folder may be written to.</source>
      <translation>Schreiben in {folder} nicht möglich: {strerror}. Prüfen Sie Speicherplatz und Schreibrechte.</translation>
    </message>
    <message>
      <location filename="../core/support/files.py" />
      <source>{target} is a folder or a device. Give the name of a file to write.</source>
      <translation>{target} ist ein Ordner oder ein Gerät. Geben Sie einen Dateinamen an.</translation>
    </message>
    <message>
      <location filename="../core/support/files.py" />
      <source>Close {items} in {folder}: it is open in another program, such as Excel or QGIS, or is read-only. Nothing there was replaced, and the new files are kept in {kept}. Move them all up one folder, or run the job again.</source>
      <translation>Schließen Sie {items} in {folder}: Die Datei ist in einem anderen Programm wie Excel oder QGIS geöffnet oder schreibgeschützt. Dort wurde nichts ersetzt; die neuen Dateien liegen in {kept}. Verschieben Sie alle einen Ordner nach oben, oder wiederholen Sie den Lauf.</translation>
    </message>
    <message>
      <location filename="../core/support/machine.py" />
      <source>Found no Python program in {prefix} or {parent} to install libraries with.</source>
      <translation>In {prefix} und {parent} wurde kein Python-Programm zum Installieren der Bibliotheken gefunden.</translation>
    </message>
    <message>
      <location filename="../core/support/names.py" />
      <source>Did you mean '{close}'?</source>
      <translation>Meinten Sie '{close}'?</translation>
    </message>
    <message>
      <location filename="../core/support/names.py" />
      <source>{before} and {count} more</source>
      <translation>{before} und {count} weitere</translation>
    </message>
    <message>
      <location filename="../core/support/probability.py" />
      <source>The least probability to report (--min-probability) is {value:g}. It must be above 0 and below 1, as in {default_min_probability}.</source>
      <translation>Die Mindestwahrscheinlichkeit für eine Meldung (--min-probability) ist {value:g}. Sie muss über 0 und unter 1 liegen, etwa {default_min_probability}.</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>no source or no demand reaches its sensors in the model</source>
      <translation>im Modell erreicht keine Einspeisung oder kein Verbrauch ihre Sensoren</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>By night {names} read far from the model. They are tracked from their own level. If one is not at the node that the sensor table gives, it will point crews the wrong way.</source>
      <translation>Nachts weichen {names} weit vom Modell ab. Sie werden von ihrem eigenen Niveau aus verfolgt. Liegt einer nicht an dem Knoten, den die Sensortabelle nennt, schickt er die Trupps in die falsche Richtung.</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>In training {names} gave no pressure. Each is learned when it begins to read one.</source>
      <translation>Im Training lieferten {names} keinen Druck. Jeder wird angelernt, sobald er einen misst.</translation>
    </message>
    <message>
      <location filename="../core/tracking/prepare.py" />
      <source>In zone {zones} the model explains the loggers only roughly. What it leaves counts as noise, so small leaks take longer to show and search lists are longer.</source>
      <translation>In Zone {zones} erklärt das Modell die Logger nur grob. Der Rest gilt als Rauschen; kleine Lecks zeigen sich daher später, und die Suchlisten sind länger.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or chance and drift, {percent:.0f} %.</source>
      <translation>Oder Zufall und Drift, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a holiday or a hot spell, {percent:.0f} %.</source>
      <translation>Oder ein Feiertag oder eine Hitzeperiode, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a passing upset, {percent:.0f} %.</source>
      <translation>Oder eine vorübergehende Störung, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or part of another event, {percent:.0f} %.</source>
      <translation>Oder Teil eines anderen Ereignisses, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a sensor's fault or a valve, {percent:.0f} %.</source>
      <translation>Oder ein Sensorfehler oder ein Schieber, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a leak further off, {percent:.0f} %.</source>
      <translation>Oder ein Leck weiter entfernt, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Or a leak, {percent:.0f} %.</source>
      <translation>Oder ein Leck, {percent:.0f} %.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sensor} repeated one value for far longer than usual, and is set aside until it moves.</source>
      <translation>{sensor} wiederholte einen Wert viel länger als üblich und bleibt unberücksichtigt, bis er sich ändert.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sensor} reads no pressure, so it is off its main or that main is dry. It is set aside.</source>
      <translation>{sensor} misst keinen Druck; er ist also von der Leitung getrennt, oder diese ist leer. Er wird nicht verwendet.</translation>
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
      <translation>(etwa {second})</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sensor} alone reads {first} high{both}, which a leak would not cause; its error is set aside.</source>
      <translation>Nur {sensor} zeigt {first} zu viel{both}, was ein Leck nicht bewirkt; der Fehler wird herausgerechnet.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sensor} alone reads {first} low{both}, which a leak would not cause; its error is set aside.</source>
      <translation>Nur {sensor} zeigt {first} zu wenig{both}, was ein Leck nicht bewirkt; der Fehler wird herausgerechnet.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>The head supplied at {node} rose by {size:.2f} m with no more water drawn.</source>
      <translation>Die Einspeisedruckhöhe bei {node} stieg um {size:.2f} m, ohne dass mehr entnommen wurde.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>The head supplied at {node} fell by {size:.2f} m with no more water drawn.</source>
      <translation>Die Einspeisedruckhöhe bei {node} fiel um {size:.2f} m, ohne dass mehr entnommen wurde.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Water takes other ways with no more drawn, as if {link} or a pipe in line with it were shut or blocked.</source>
      <translation>Das Wasser nimmt ohne Mehrentnahme andere Wege, als wäre {link} oder eine Leitung in Reihe damit abgesperrt oder verstopft.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Water takes other ways with no more drawn, as if {link} or a pipe in line with it were opened.</source>
      <translation>Das Wasser nimmt ohne Mehrentnahme andere Wege, als wäre {link} oder eine Leitung in Reihe damit geöffnet worden.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>A steady draw began within hours, and the sensors shifted as a leak here would shift them.</source>
      <translation>Binnen Stunden setzte eine stetige Entnahme ein, und die Sensoren reagierten wie auf ein Leck an dieser Stelle.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>A draw grew over days, and the sensors shifted as a leak here would shift them.</source>
      <translation>Eine Entnahme wuchs über Tage, und die Sensoren reagierten wie auf ein Leck an dieser Stelle.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>Water was drawn here {episodes} times, each time for less than a day.</source>
      <translation>Hier wurde {episodes}-mal Wasser entnommen, jeweils kürzer als einen Tag.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>The draw stopped within a day, so it was a user, a hydrant, or a burst that was shut off.</source>
      <translation>Die Entnahme endete binnen eines Tages. Es war also ein Verbraucher, ein Hydrant oder ein Rohrbruch, der abgesperrt wurde.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>The readings shifted as if less water were drawn here.</source>
      <translation>Die Messwerte änderten sich, als würde hier weniger entnommen.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>With no flow meter and a rough model its flow cannot be told.</source>
      <translation>Ohne Durchflusszähler und mit einem groben Modell lässt sich sein Durchfluss nicht angeben.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sentence} With {loggers} pressure logger the place is rough: the search pipes are {share:.0%} of the district's mains.</source>
      <translation>{sentence} Mit {loggers} Drucklogger ist die Ortung grob: Die Suchleitungen sind {share:.0%} des Teilnetzes.</translation>
    </message>
    <message>
      <location filename="../core/tracking/reporting/events.py" />
      <source>{sentence} With {loggers} pressure loggers the place is rough: the search pipes are {share:.0%} of the district's mains.</source>
      <translation>{sentence} Mit {loggers} Druckloggern ist die Ortung grob: Die Suchleitungen sind {share:.0%} des Teilnetzes.</translation>
    </message>
    <message>
      <location filename="../core/tracking/residuals/linearisation.py" />
      <source>part of it is cut off from every source</source>
      <translation>ein Teil ist von jeder Einspeisung getrennt</translation>
    </message>
    <message>
      <location filename="../core/tracking/run.py" />
      <source>Zone {zone}: the readings of {time} are too far from the model to follow. Its open events are closed, and it starts afresh. Check them.</source>
      <translation>Zone {zone}: Die Messwerte vom {time} liegen zu weit vom Modell, um ihnen zu folgen. Die offenen Ereignisse werden geschlossen, und die Zone beginnt neu. Prüfen Sie sie.</translation>
    </message>
    <message>
      <location filename="../core/tracking/run.py" />
      <source>Zone {zone}: the hydraulics had no solution in {unsolved} hours, which were skipped. Check the model, or use the paper's method for that period.</source>
      <translation>Zone {zone}: Die Hydraulik hatte in {unsolved} Stunden keine Lösung; sie wurden übersprungen. Prüfen Sie das Modell oder nutzen Sie für diesen Zeitraum die Methode paper.</translation>
    </message>
    <message>
      <location filename="../core/tracking/storage.py" />
      <source>The {kind} file comes from a newer release of SICAMS (tracking format {version}; this one reads up to {version2}). Update SICAMS, or make the file again with this release.</source>
      <translation>Die Datei ({kind}) stammt aus einer neueren SICAMS-Version (Tracking-Format {version}; diese liest bis {version2}). Aktualisieren Sie SICAMS oder erzeugen Sie die Datei mit dieser Version neu.</translation>
    </message>
    <message>
      <location filename="../core/tracking/tracker.py" />
      <source>no hour fits the events that are being followed</source>
      <translation>keine Stunde passt zu den verfolgten Ereignissen</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/calibration.py" />
      <source>most training hours have no solution</source>
      <translation>die meisten Trainingsstunden haben keine Lösung</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/district.py" />
      <source>it has no sensor</source>
      <translation>sie hat keinen Sensor</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/district.py" />
      <source>it has too many nodes and sensors to solve as one</source>
      <translation>sie hat zu viele Knoten und Sensoren für eine gemeinsame Berechnung</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/district.py" />
      <source>it has no training readings</source>
      <translation>sie hat keine Trainingsmesswerte</translation>
    </message>
    <message>
      <location filename="../core/tracking/training/district.py" />
      <source>tracking needs {fewest} hours of training readings, and it has {count}</source>
      <translation>das Tracking braucht {fewest} Stunden Trainingsmesswerte, vorhanden sind {count}</translation>
    </message>
    <message>
      <location filename="../plugin/install/installer.py" />
      <source>Installing {items} in {folder}</source>
      <translation>{items} wird in {folder} installiert</translation>
    </message>
    <message>
      <location filename="../plugin/install/installer.py" />
      <source>The libraries could not be installed in {folder}: {error}</source>
      <translation>Die Bibliotheken ließen sich nicht in {folder} installieren: {error}</translation>
    </message>
    <message>
      <location filename="../plugin/install/installer.py" />
      <source>wntr has no EPANET for {system} on {machine}, so nothing was downloaded. Build the EPANET 2.2 library, set {own_library} to its path in Settings &gt; Options &gt; System &gt; Environment, restart QGIS, and install again.</source>
      <translation>wntr hat kein EPANET für {system} auf {machine}, daher wurde nichts geladen. Kompilieren Sie die EPANET-2.2-Bibliothek, setzen Sie {own_library} unter Einstellungen &gt; Optionen &gt; System &gt; Umgebung auf ihren Pfad, starten Sie QGIS neu und installieren Sie erneut.</translation>
    </message>
    <message>
      <location filename="../plugin/install/installer.py" />
      <source>The libraries were not installed, and nothing was changed. {error}</source>
      <translation>Die Bibliotheken wurden nicht installiert, nichts wurde geändert. {error}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/notes.py" />
      <source>A note needs the number of its event. Fill it in.</source>
      <translation>Eine Notiz braucht die Nummer ihres Ereignisses. Tragen Sie sie ein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>Cannot write {name}. {error}</source>
      <translation>{name} lässt sich nicht schreiben. {error}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/search.py" />
      <source>'{sourcename}' has no field '{name}', so it is not a layer of {title}. Choose that output of Find leaks or Detect.</source>
      <translation>'{sourcename}' hat kein Feld '{name}' und ist daher kein Layer der Art „{title}“. Wählen Sie diese Ausgabe von „Lecks finden“ oder „Erkennen“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/search.py" />
      <source>There is no event {first} in the events layer. Check the event numbers.</source>
      <translation>Im Ereignislayer gibt es kein Ereignis {first}. Prüfen Sie die Nummern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/search.py" />
      <source>Pipe '{link}' is not an id in LINKS. Choose the pipes of the events' own network.</source>
      <translation>Leitung '{link}' ist keine ID in LINKS. Wählen Sie die Leitungen des Netzes, zu dem die Ereignisse gehören.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheet_layers.py" />
      <source>Crew sheet pages</source>
      <translation>Seiten der Einsatzblätter</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheet_layers.py" />
      <source>Crew sheet pipes</source>
      <translation>Leitungen der Einsatzblätter</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>The layout template {template} does not exist. Check the path.</source>
      <translation>Die Layoutvorlage {template} existiert nicht. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>{template} is not a QGIS layout template. Save one with Layout &gt; Save as Template.</source>
      <translation>{template} ist keine QGIS-Layoutvorlage. Speichern Sie eine mit Layout &gt; Als Vorlage speichern.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>The layout has no map with the item id 'map'. Set that id in the map's Item Properties.</source>
      <translation>Das Layout hat keine Karte mit der Elementkennung 'map'. Setzen Sie diese in den Elementeigenschaften der Karte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheets.py" />
      <source>Check that the disk has room.</source>
      <translation>Prüfen Sie den freien Speicherplatz.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs.py" />
      <source>{name} cannot be '{value}'. Choose from: {items}.</source>
      <translation>{name} kann nicht '{value}' sein. Zur Wahl stehen: {items}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs.py" />
      <source>The CRS '{value}' is not known. Give a code such as EPSG:28992, or leave it empty.</source>
      <translation>Das KBS '{value}' ist unbekannt. Geben Sie einen Code wie EPSG:28992 an oder lassen Sie es leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/inputs.py" />
      <source>No SCADA exports were given. Choose files, a folder or a loaded table (SCADA).</source>
      <translation>Es wurden keine SCADA-Exporte angegeben. Wählen Sie Dateien, einen Ordner oder eine geladene Tabelle (SCADA).</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_files.py" />
      <source>Cannot write {name}: {error}. Check that the disk has room, or try a name that ends in .tif.</source>
      <translation>{name} lässt sich nicht schreiben: {error}. Prüfen Sie den Speicherplatz oder versuchen Sie einen Namen mit der Endung .tif.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_files.py" />
      <source>{name} came out incomplete. Check that the disk has room.</source>
      <translation>{name} ist unvollständig. Prüfen Sie den freien Speicherplatz.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_files.py" />
      <source>QGIS cannot write a layer as '{name}'. End the name in .gpkg or .csv.</source>
      <translation>QGIS kann keinen Layer als '{name}' schreiben. Verwenden Sie die Endung .gpkg oder .csv.</translation>
    </message>
    <message>
      <location filename="../processing_provider/layer_files.py" />
      <source>Cannot write {name}: {error}</source>
      <translation>{name} lässt sich nicht schreiben: {error}</translation>
    </message>
    <message>
      <location filename="../processing_provider/layers.py" />
      <source>Layer '{name}' lacks the field '{absent}' of a SICAMS {name2} table.</source>
      <translation>Dem Layer '{name}' fehlt das Feld '{absent}' einer SICAMS-Tabelle {name2}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs.py" />
      <source>{taken} and {name} are both set to {path}. Give each its own file.</source>
      <translation>{taken} und {name} zeigen beide auf {path}. Geben Sie jedem eine eigene Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/outputs.py" />
      <source>Cannot write {name} to {layer}: {error}</source>
      <translation>{name} lässt sich nicht nach {layer} schreiben: {error}</translation>
    </message>
    <message>
      <location filename="../processing_provider/user_tables.py" />
      <source>QGIS cannot open {name} as a table or a layer. Choose another file.</source>
      <translation>QGIS kann {name} nicht als Tabelle oder Layer öffnen. Wählen Sie eine andere Datei.</translation>
    </message>
    <message>
      <location filename="../processing_provider/user_tables.py" />
      <source>There is no file or layer '{name}'. Check the path.</source>
      <translation>Es gibt keine Datei und keinen Layer '{name}'. Prüfen Sie den Pfad.</translation>
    </message>
    <message>
      <location filename="../dependencies.py" />
      <source>SICAMS needs Python libraries that this QGIS lacks: {items}. In QGIS, choose Plugins &gt; SICAMS &gt; Install missing libraries.</source>
      <translation>SICAMS braucht Python-Bibliotheken, die diesem QGIS fehlen: {items}. Wählen Sie in QGIS Erweiterungen &gt; SICAMS &gt; Fehlende Bibliotheken installieren.</translation>
    </message>
    <message>
      <location filename="../dependencies.py" />
      <source>SICAMS needs {name} {least} or later, and this QGIS has {version} in {folder}. Upgrade or remove that copy, or install a newer QGIS. Then restart QGIS.</source>
      <translation>SICAMS braucht {name} ab {least}, dieses QGIS hat {version} in {folder}. Aktualisieren oder entfernen Sie diese Kopie oder installieren Sie ein neueres QGIS. Starten Sie QGIS dann neu.</translation>
    </message>
  </context>
  <context>
    <name>SICAMS</name>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Audit of {name}</source>
      <translation>Prüfung von {name}</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Readings from {start} to {end}.</source>
      <translation>Messwerte von {start} bis {end}.</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Verdicts</source>
      <translation>Urteile</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Findings</source>
      <translation>Befunde</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Nothing was found.</source>
      <translation>Es wurde nichts gefunden.</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Measured and modelled pressure</source>
      <translation>Gemessener und modellierter Druck</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>Finding</source>
      <translation>Befund</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Zone</source>
      <translation>Zone</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Evidence and cure</source>
      <translation>Beleg und Abhilfe</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/audit_style.py" />
      <source>Error</source>
      <translation>Fehler</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/audit_style.py" />
      <source>Note</source>
      <translation>Notiz</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Map of the findings</source>
      <translation>Karte der Befunde</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>No pressure logger could be compared with the model.</source>
      <translation>Kein Drucklogger konnte mit dem Modell verglichen werden.</translation>
    </message>
    <message>
      <location filename="../plugin/charts/readings_chart.py" />
      <source>Measured</source>
      <translation>Gemessen</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Model as given</source>
      <translation>Modell wie gegeben</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>Mended and calibrated</source>
      <translation>Berichtigt und kalibriert</translation>
    </message>
    <message>
      <location filename="../core/audit/report.py" />
      <source>The usual day, in m. Beside each name is the model's mean miss, before and after.</source>
      <translation>Der übliche Tag, in m. Neben jedem Namen steht die mittlere Abweichung des Modells, vorher und nachher.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Event {event}: {kind}</source>
      <translation>Ereignis {event}: {kind}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Flow</source>
      <translation>Durchfluss</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Began</source>
      <translation>Beginn</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>SICAMS. The position is an estimate from sensor readings: confirm it on site before digging.</source>
      <translation>SICAMS. Die Lage ist aus Messwerten geschätzt: vor dem Aufgraben vor Ort bestätigen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Search the pipes in this order.</source>
      <translation>In dieser Folge absuchen.</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>No.</source>
      <translation>Nr.</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Pipe</source>
      <translation>Leitung</translation>
    </message>
    <message>
      <location filename="../core/results/mailed_sheets.py" />
      <source>Street</source>
      <translation>Straße</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Material</source>
      <translation>Material</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Chance</source>
      <translation>Chance</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/phone_project.py" />
      <source>Leak search</source>
      <translation>Lecksuche</translation>
    </message>
    <message>
      <location filename="../core/results/presentation.py" />
      <source>{days} d</source>
      <translation>{days} T</translation>
    </message>
    <message>
      <location filename="../core/results/presentation.py" />
      <source>{day} {month}</source>
      <translation>{day}. {month}</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Total</source>
      <translation>Summe</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>System input</source>
      <translation>Netzeinspeisung</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Billed</source>
      <translation>Abgerechnet</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Unbilled authorised</source>
      <translation>Erlaubt, nicht abgerechnet</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Apparent losses</source>
      <translation>Scheinbare Verluste</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Real losses</source>
      <translation>Reale Verluste</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>Non-revenue water</source>
      <translation>Nicht abgerechnetes Wasser</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Gaps filled, %</source>
      <translation>Lücken gefüllt, %</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Covered by bills, %</source>
      <translation>Mit Abrechnung, %</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>* From night flow on the days that no bill covers.</source>
      <translation>* An Tagen ohne Abrechnung aus dem Nachtzufluss.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>A zone’s bills for other days give its night use.</source>
      <translation>Die Abrechnungen anderer Tage ergeben den Nachtverbrauch der Zone.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>No share of apparent losses is stated, so they count among the real losses.</source>
      <translation>Für scheinbare Verluste ist kein Anteil angegeben, daher zählen sie zu den realen.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Apparent losses are {missed} % of the billed volume for meters’ errors, and {taken} % for unauthorised use.</source>
      <translation>Die scheinbaren Verluste betragen {missed} % der abgerechneten Menge für Zählerfehler und {taken} % für unerlaubte Entnahme.</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>Water balance</source>
      <translation>Wasserbilanz</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Range</source>
      <translation>Spanne</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Background losses</source>
      <translation>Grundverluste</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Known leaks</source>
      <translation>Bekannte Lecks</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>From the balance</source>
      <translation>Aus der Bilanz</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>From night flow alone</source>
      <translation>Allein aus dem Nachtzufluss</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Background is all but the known leaks. The ranges allow for {percent} % on each meter, for gaps, for bills that reach beyond the period, and for the night use.</source>
      <translation>Grundverluste sind alles außer den bekannten Lecks. Die Spannen berücksichtigen {percent} % je Zähler, Lücken, über den Zeitraum hinausreichende Abrechnungen und den Nachtverbrauch.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>A measured night use would narrow that from night flow.</source>
      <translation>Ein gemessener Nachtverbrauch würde die aus dem Nachtzufluss verengen.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Real losses both ways</source>
      <translation>Reale Verluste auf zwei Wegen</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Now</source>
      <translation>Jetzt</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Before</source>
      <translation>Vorher</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Connections</source>
      <translation>Anschlüsse</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Mains, km</source>
      <translation>Leitungen, km</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Pressure, m</source>
      <translation>Druck, m</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>L a connection a day</source>
      <translation>L je Anschluss und Tag</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>m³ a km a day</source>
      <translation>m³ je km und Tag</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Leakage index (ILI)</source>
      <translation>Verlustindex (ILI)</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>The infrastructure leakage index (ILI) is the real losses over the unavoidable ones; 1 is the best to expect.</source>
      <translation>Der Infrastructure Leakage Index (ILI) ist das Verhältnis der realen zu den unvermeidbaren Verlusten; besser als 1 ist nicht zu erwarten.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>“Before” is {period}.</source>
      <translation>„Vorher“ ist {period}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>The index needs each zone’s connections, mains and pressure, from the table of zones.</source>
      <translation>Der Index braucht Anschlüsse, Leitungslänge und Druck jeder Zone aus der Zonentabelle.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Loggers taken as the zones’ average points: {names}.</source>
      <translation>Logger, die für den mittleren Punkt ihrer Zone stehen: {names}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Indicators</source>
      <translation>Kennzahlen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Found</source>
      <translation>Gefunden</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Repaired</source>
      <translation>Repariert</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Still open</source>
      <translation>Noch offen</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>False</source>
      <translation>Fehlalarm</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Missed</source>
      <translation>Übersehen</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Start to report</source>
      <translation>Beginn bis Meldung</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Report to repair</source>
      <translation>Meldung bis Reparatur</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Leaks</source>
      <translation>Lecks</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Median days</source>
      <translation>Tage, Median</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Lost by them</source>
      <translation>Dadurch verloren</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Saved</source>
      <translation>Eingespart</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>“Saved” assumes that each leak repaired in the period would else have run on at its last flow for {days} days. A leak that stopped counts as repaired.</source>
      <translation>„Eingespart“ nimmt an, dass jedes im Zeitraum reparierte Leck sonst mit seiner letzten Leckrate {days} Tage weitergelaufen wäre. Ein versiegtes Leck gilt als repariert.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>False leaks are those marked so, and count nowhere else. Missed ones are in the work log with no event. A leak’s start is estimated with hindsight.</source>
      <translation>Fehlalarme sind die so markierten Lecks und zählen nirgends sonst. Übersehene stehen ohne Ereignis im Betriebstagebuch. Der Beginn eines Lecks ist im Rückblick geschätzt.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Work</source>
      <translation>Arbeiten</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Move {logger} to {site} in {zone}.</source>
      <translation>{logger} nach {site} in {zone} versetzen.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Add a logger at {site} in {zone}.</source>
      <translation>Einen Logger bei {site} in {zone} einbauen.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Leaks would be placed {after} m off on average instead of {before} m. That is worth about {gain} a year, and costs {cost}.</source>
      <translation>Lecks würden im Mittel auf {after} m statt auf {before} m genau geortet. Das bringt etwa {gain} im Jahr und kostet {cost}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Worth it.</source>
      <translation>Lohnt sich.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>Not worth it.</source>
      <translation>Lohnt sich nicht.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>The worth is that of shorter searches, at {cost} a km, and of earlier reports, if the study’s {count} leaks a year go on.</source>
      <translation>Der Nutzen kommt von kürzeren Suchen, zu {cost} je km, und früheren Meldungen, wenn es bei den {count} Lecks im Jahr dieser Studie bleibt.</translation>
    </message>
    <message>
      <location filename="../core/results/report/balance.py" />
      <source>The next logger</source>
      <translation>Der nächste Logger</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>open now, of 1 leak found</source>
      <translation>derzeit offen, von 1 gefundenen Leck</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>open now, of {count} leaks found</source>
      <translation>derzeit offen, von {count} gefundenen Lecks</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>leaking now</source>
      <translation>derzeitige Leckrate</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>lost so far</source>
      <translation>bisher verloren</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>of {count} sensors at fault now</source>
      <translation>von {count} Sensoren derzeit gestört</translation>
    </message>
    <message>
      <location filename="../core/results/report/markup.py" />
      <source>{start} to {end}</source>
      <translation>{start} bis {end}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Readings from {start} to {end}, every {step}.</source>
      <translation>Messwerte von {start} bis {end}, alle {step}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Trained on {periods}.</source>
      <translation>Trainiert mit {periods}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Trained on simulations of the model.</source>
      <translation>Trainiert mit Simulationen des Modells.</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>over {low}</source>
      <translation>über {low}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Nothing was found in these readings.</source>
      <translation>In diesen Messwerten wurde nichts gefunden.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Kind</source>
      <translation>Art</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Most likely at</source>
      <translation>Vermuteter Ort</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Reported</source>
      <translation>Gemeldet</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Ended</source>
      <translation>Beendet</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Lost m³</source>
      <translation>Verlust m³</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Walk m</source>
      <translation>Suche m</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Open events come first, by water lost. “Reported” is the time of the last reading needed to raise an event. Its start, place and flow are estimated with hindsight.</source>
      <translation>Offene Ereignisse stehen oben, nach Wasserverlust geordnet. „Gemeldet“ ist die Zeit des letzten Messwerts, der für die Meldung nötig war. Beginn, Ort und Leckrate sind rückblickend geschätzt.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Probability</source>
      <translation>Wahrscheinlichkeit</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>sensor {sensor}</source>
      <translation>Sensor {sensor}</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>pipe {pipe}</source>
      <translation>Leitung {pipe}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>open</source>
      <translation>offen</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>The flow is likely {low} to {high}.</source>
      <translation>Die Leckrate liegt wahrscheinlich bei {low} bis {high}.</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Average</source>
      <translation>Mittel</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Raise the alarm</source>
      <translation>Alarm ein</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Clear it</source>
      <translation>Alarm aus</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>Alarm</source>
      <translation>Alarm</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Training</source>
      <translation>Training</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Zones with no event: {count}</source>
      <translation>Zonen ohne Ereignis: {count}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>How far the readings lie from those of the training period: about 1 when all is as it was. The scale is a cube root.</source>
      <translation>Abstand der Messwerte von denen des Trainingszeitraums: etwa 1, wenn alles unverändert ist. Die Skala zeigt die Kubikwurzel.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>T² by zone</source>
      <translation>T² je Zone</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Sensor</source>
      <translation>Sensor</translation>
    </message>
    <message>
      <location filename="../core/results/report/figures.py" />
      <source>Readings over time</source>
      <translation>Messwerte im Zeitverlauf</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Remarks</source>
      <translation>Bemerkungen</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Read</source>
      <translation>Gelesen</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Data quality</source>
      <translation>Datenqualität</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>Reading the exports raised no warning.</source>
      <translation>Beim Lesen der Exporte gab es keine Warnung.</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>How each file was read</source>
      <translation>Wie jede Datei gelesen wurde</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>longest gap {length}</source>
      <translation>längste Lücke {length}</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>{count} frozen</source>
      <translation>{count} eingefroren</translation>
    </message>
    <message>
      <location filename="../core/results/report/events.py" />
      <source>{count} set aside ({reason})</source>
      <translation>{count} verworfen ({reason})</translation>
    </message>
    <message>
      <location filename="../core/results/report/figures.py" />
      <source>Map of the network and the events</source>
      <translation>Karte des Netzes und der Ereignisse</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Before the period</source>
      <translation>Vor dem Zeitraum</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>Water lost, m³ a day</source>
      <translation>Wasserverlust, m³ je Tag</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{period}: {lost} m³ lost, at a cost of {cost}. Repairs saved {saved}.</source>
      <translation>{period}: {lost} m³ verloren, zu Kosten von {cost}. Reparaturen sparten {saved}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>lost by known leaks</source>
      <translation>durch bekannte Lecks verloren</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Other losses are not measured.</source>
      <translation>Andere Verluste werden nicht gemessen.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{range} m³, by night flow and other days’ bills.</source>
      <translation>{range} m³, nach Nachtzufluss und Abrechnungen anderer Tage.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{range} m³, by night flow.</source>
      <translation>{range} m³, nach dem Nachtzufluss.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{range} m³, by the water balance.</source>
      <translation>{range} m³, nach der Wasserbilanz.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{range} m³, by the balance and night flow.</source>
      <translation>{range} m³, nach Bilanz und Nachtzufluss.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{percent} % more a day than in the period before.</source>
      <translation>Je Tag {percent} % mehr als im Zeitraum davor.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{percent} % less a day than in the period before.</source>
      <translation>Je Tag {percent} % weniger als im Zeitraum davor.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>lost by leakage</source>
      <translation>durch Leckage verloren</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>At each zone’s own price.</source>
      <translation>Zum Preis der jeweiligen Zone.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>At an assumed {price} a m³.</source>
      <translation>Zu angenommenen {price} je m³.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>At {price} a m³.</source>
      <translation>Zu {price} je m³.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Apparent losses cost {cost} more.</source>
      <translation>Scheinbare Verluste kosteten weitere {cost}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>is what that cost</source>
      <translation>hat das gekostet</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>saved by 1 repair</source>
      <translation>durch 1 Reparatur eingespart</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>saved by {count} repairs</source>
      <translation>durch {count} Reparaturen eingespart</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{volume} m³, if each leak would else have run for {days} more days.</source>
      <translation>{volume} m³, wenn jedes Leck sonst noch {days} Tage gelaufen wäre.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Leaks open at the end: {count}.</source>
      <translation>Am Ende offene Lecks: {count}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Go next to {zone}, where {volume} m³ a day can be recovered.</source>
      <translation>Als Nächstes {zone}: Dort lassen sich {volume} m³ je Tag einsparen.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>The rest of the period that was asked for has no readings.</source>
      <translation>Für den Rest des verlangten Zeitraums gibt es keine Messwerte.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>With no billing table, billed use, apparent losses and non-revenue water are unknown.</source>
      <translation>Ohne Abrechnungstabelle sind abgerechneter Verbrauch, scheinbare Verluste und nicht abgerechnetes Wasser unbekannt.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>The total leaves out {zones}.</source>
      <translation>In der Summe fehlen: {zones}.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>{percent} % of the input fills gaps in the readings.</source>
      <translation>{percent} % der Einspeisung füllen Lücken in den Messwerten.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Used</source>
      <translation>Verbraucht</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Zones by recoverable leakage</source>
      <translation>Zonen nach einsparbarem Verlust</translation>
    </message>
    <message>
      <location filename="../core/results/report/pictures.py" />
      <source>Water lost by zone</source>
      <translation>Wasserverlust je Zone</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Pipes to search</source>
      <translation>Abzusuchende Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>300 m round an open event</source>
      <translation>300 m um ein offenes Ereignis</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Numbers are events: filled while open, hollow once ended.</source>
      <translation>Zahlen sind Ereignisse: gefüllt, solange offen, sonst hohl.</translation>
    </message>
    <message>
      <location filename="../core/results/report/first_page.py" />
      <source>Map</source>
      <translation>Karte</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>{low} to {high}</source>
      <translation>{low} bis {high}</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Recoverable</source>
      <translation>Einsparbar</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Leakage</source>
      <translation>Verlust</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Night flow</source>
      <translation>Nachtzufluss</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Best week</source>
      <translation>Beste Woche</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Night use</source>
      <translation>Nachtverbrauch</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Open leaks</source>
      <translation>Offene Lecks</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Recoverable is the last week’s night flow above that of the zone’s best week, over a day.</source>
      <translation>Einsparbar ist der Nachtzufluss der letzten Woche über dem der besten Woche der Zone, auf einen Tag gerechnet.</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>* Rests on a night use that is {basis}; large night users would lower it.</source>
      <translation>* Beruht auf einem Nachtverbrauch, der {basis} ist; große Nachtverbraucher würden den Wert senken.</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Daily mean inflow</source>
      <translation>Tagesmittel des Zuflusses</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Expected without the leaks found</source>
      <translation>Erwartet ohne die gefundenen Lecks</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Event, in its kind’s colour</source>
      <translation>Ereignis, in der Farbe seiner Art</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Leak repaired or ended</source>
      <translation>Leck repariert oder beendet</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>The other {count} zones are in night_flow.csv and the dock.</source>
      <translation>Die übrigen {count} Zonen stehen in night_flow.csv und im Bedienfeld.</translation>
    </message>
    <message>
      <location filename="../core/results/report/nights.py" />
      <source>Inflow and night flow by zone</source>
      <translation>Zufluss und Nachtzufluss je Zone</translation>
    </message>
    <message>
      <location filename="../core/results/report/page.py" />
      <source>Leak report: {name}</source>
      <translation>Leckbericht: {name}</translation>
    </message>
    <message>
      <location filename="../core/results/report/page.py" />
      <source>Where to go next</source>
      <translation>Wo es weitergeht</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Events</source>
      <translation>Ereignisse</translation>
    </message>
    <message>
      <location filename="../core/results/report/zones.py" />
      <source>Inflow and night flow: {zone}</source>
      <translation>Zufluss und Nachtzufluss: {zone}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Inflow</source>
      <translation>Zufluss</translation>
    </message>
    <message>
      <location filename="../core/results/report/zones.py" />
      <source>Map of the zones by recoverable leakage</source>
      <translation>Karte der Zonen nach einsparbarem Verlust</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>No access</source>
      <translation>Kein Zugang</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>Cancel</source>
      <translation>Abbrechen</translation>
    </message>
    <message>
      <location filename="../plugin/background.py" />
      <source>{task} failed: {error}. The SICAMS tab of the log has the details.</source>
      <translation>{task} ist fehlgeschlagen: {error}. Einzelheiten stehen im Reiter SICAMS des Protokolls.</translation>
    </message>
    <message>
      <location filename="../plugin/canvas/marks.py" />
      <source>Silent loggers</source>
      <translation>Stumme Logger</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Inflow, {unit}</source>
      <translation>Zufluss, {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Expected</source>
      <translation>Erwartet</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Difference</source>
      <translation>Differenz</translation>
    </message>
    <message>
      <location filename="../plugin/charts/event_chart.py" />
      <source>Leak</source>
      <translation>Leck</translation>
    </message>
    <message>
      <location filename="../plugin/charts/readings_chart.py" />
      <source>Measured and expected readings</source>
      <translation>Gemessene und erwartete Werte</translation>
    </message>
    <message>
      <location filename="../plugin/charts/readings_chart.py" />
      <source>Measured − expected</source>
      <translation>Gemessen − erwartet</translation>
    </message>
    <message>
      <location filename="../plugin/charts/share_chart.py" />
      <source>Each sensor's shift</source>
      <translation>Abweichung jedes Sensors</translation>
    </message>
    <message>
      <location filename="../plugin/charts/share_chart.py" />
      <source>How far each sensor fell ▼ or rose ▲, over its weight as evidence. Click one to plot it.</source>
      <translation>Wie weit jeder Sensor fiel ▼ oder stieg ▲, darunter sein Gewicht als Indiz. Ein Klick zeigt seinen Verlauf.</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>T² chart</source>
      <translation>T²-Diagramm</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>This zone has no readings.</source>
      <translation>Diese Zone hat keine Messwerte.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>T²</source>
      <translation>T²</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>Raise</source>
      <translation>Ein</translation>
    </message>
    <message>
      <location filename="../plugin/charts/t2_chart.py" />
      <source>Clear</source>
      <translation>Aus</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Repair</source>
      <translation>Reparatur</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Zone chart</source>
      <translation>Zonendiagramm</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Measured, {unit}</source>
      <translation>Gemessen, {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Difference, {unit}</source>
      <translation>Differenz, {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Night flow, {unit}</source>
      <translation>Nachtzufluss, {unit}</translation>
    </message>
    <message>
      <location filename="../plugin/charts/zone_chart.py" />
      <source>Leak ends</source>
      <translation>Leck endet</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>What the chart shows</source>
      <translation>Was das Diagramm zeigt</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Drag on the chart to choose a quiet period to train on</source>
      <translation>Im Diagramm ziehen, um einen ruhigen Zeitraum zum Trainieren zu wählen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Lay a table of known repairs (pipe or zone, and date) over the chart</source>
      <translation>Eine Tabelle bekannter Reparaturen (Leitung oder Zone, Datum) über das Diagramm legen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Repairs</source>
      <translation>Reparaturen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Play the field over the time in view, in the Temporal Controller</source>
      <translation>Das Feld über den sichtbaren Zeitraum in der Zeitsteuerung abspielen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Play</source>
      <translation>Abspielen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Train on it</source>
      <translation>Damit trainieren</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Plot measured minus expected, to see a small shift</source>
      <translation>Gemessen minus erwartet zeigen, um kleine Änderungen zu sehen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>The run's series are not in the project.</source>
      <translation>Die Zeitreihen dieses Laufs sind nicht im Projekt.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Leak {event}</source>
      <translation>Leck {event}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Reading the sensor</source>
      <translation>Sensor wird gelesen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>No full day yet.</source>
      <translation>Noch kein ganzer Tag.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Expected from the hour and other sensors.</source>
      <translation>Erwartet nach Uhrzeit und anderen Sensoren.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>The band holds 95 % of normal readings at that hour. A sensor leaves it when it moves apart from the zone's others: for a leak near it, or for its own drift or fault.</source>
      <translation>Das Band enthält 95 % der normalen Messwerte zu dieser Stunde. Ein Sensor verlässt es, wenn er von den anderen der Zone abweicht: wegen eines nahen Lecks oder eigener Drift oder Störung.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Daily means, with hindsight.</source>
      <translation>Tagesmittel, im Rückblick.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>The difference is the leak plus unusual demand. The zone's other leaks count as expected.</source>
      <translation>Die Differenz ist das Leck plus ungewöhnlicher Verbrauch. Die anderen Lecks der Zone zählen zum Erwarteten.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Click a time to map it. Drag pans, the wheel zooms.</source>
      <translation>Klick zeigt die Zeit in der Karte. Ziehen verschiebt, das Rad zoomt.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Rank {rank} of {count}: {recoverable} m³/d to recover, of {lost} lost</source>
      <translation>Rang {rank} von {count}: {recoverable} m³/d rückgewinnbar, von {lost} Verlust</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source> (night use assumed)</source>
      <translation> (Nachtverbrauch angenommen)</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Drag across a quiet period of a week or more.</source>
      <translation>Über einen ruhigen Zeitraum von mindestens einer Woche ziehen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Train on it…</source>
      <translation>Damit trainieren…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Tables (*.csv *.txt *.xlsx);;All files (*)</source>
      <translation>Tabellen (*.csv *.txt *.xlsx);;Alle Dateien (*)</translation>
    </message>
    <message>
      <location filename="../plugin/dock/chart_panel.py" />
      <source>Known repairs</source>
      <translation>Bekannte Reparaturen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>The run on show. The highest number is the newest.</source>
      <translation>Der angezeigte Lauf. Die höchste Nummer ist der neueste.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>A PDF with a page for each open event that needs a crew</source>
      <translation>Ein PDF mit einer Seite je offenem Ereignis, das einen Trupp braucht</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Crew sheets…</source>
      <translation>Einsatzblätter…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>For the chosen event only…</source>
      <translation>Nur für das gewählte Ereignis…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>With files for a phone, or your own layout…</source>
      <translation>Mit Dateien fürs Smartphone oder eigenem Layout…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Open this run's report in the browser</source>
      <translation>Den Bericht dieses Laufs im Browser öffnen</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Report</source>
      <translation>Bericht</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Choose an event with a click on the map</source>
      <translation>Ein Ereignis mit einem Klick in die Karte wählen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Pick</source>
      <translation>Wählen</translation>
    </message>
    <message>
      <location filename="../plugin/unit_menu.py" />
      <source>Show flows in</source>
      <translation>Durchfluss anzeigen in</translation>
    </message>
    <message>
      <location filename="../plugin/dock/desk.py" />
      <source>Reading the run</source>
      <translation>Lauf wird gelesen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Show all</source>
      <translation>Alle zeigen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Show all events on the map again (Esc)</source>
      <translation>Wieder alle Ereignisse auf der Karte zeigen (Esc)</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Filter</source>
      <translation>Filter</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Words from any column or the note, such as: open burst</source>
      <translation>Wörter aus einer Spalte oder der Notiz, etwa: offen Rohrbruch</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>per m³</source>
      <translation>je m³</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>The price of water, in your currency, for the Cost column</source>
      <translation>Der Wasserpreis in Ihrer Währung, für die Spalte Kosten</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>History</source>
      <translation>Verlauf</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Start</source>
      <translation>Beginn</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Sure</source>
      <translation>Sicher</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Cost</source>
      <translation>Kosten</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Status</source>
      <translation>Status</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>The most likely pipe, or the sensor at fault</source>
      <translation>Die wahrscheinlichste Leitung oder der gestörte Sensor</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>The probability that it is real, and of this kind</source>
      <translation>Die Wahrscheinlichkeit, dass es echt und von dieser Art ist</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Estimated flow</source>
      <translation>Geschätzte Leckrate</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>Still flows</source>
      <translation>Fließt weiter</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>No open leaks</source>
      <translation>Keine offenen Lecks</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>1 open leak</source>
      <translation>1 offenes Leck</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>{count} open leaks</source>
      <translation>{count} offene Lecks</translation>
    </message>
    <message>
      <location filename="../plugin/dock/event_list.py" />
      <source>{leaks}, losing {flow}</source>
      <translation>{leaks}, Verlust {flow}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Open</source>
      <translation>Offen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>This run holds no readings for the event.</source>
      <translation>Dieser Lauf enthält keine Messwerte zum Ereignis.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Choose an event to see its evidence.</source>
      <translation>Wählen Sie ein Ereignis, um seine Belege zu sehen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Net inflow by the hour</source>
      <translation>Nettozufluss je Stunde</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>{event}. {kind} in {zone}</source>
      <translation>{event}. {kind} in {zone}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>{event}. {kind} at sensor {sensor}</source>
      <translation>{event}. {kind} an Sensor {sensor}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>{event}. {kind} near pipe {pipe}</source>
      <translation>{event}. {kind} nahe Leitung {pipe}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Began about {began}, reported {reported}.</source>
      <translation>Beginn etwa {began}, gemeldet {reported}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Began about {began}, reported {reported}, ended {ended}.</source>
      <translation>Beginn etwa {began}, gemeldet {reported}, Ende {ended}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Probability {percent}.</source>
      <translation>Wahrscheinlichkeit {percent}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/evidence_panel.py" />
      <source>Search {length} m of pipe.</source>
      <translation>{length} m Leitung absuchen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/field_view.py" />
      <source>Drawing the field</source>
      <translation>Feld wird gezeichnet</translation>
    </message>
    <message>
      <location filename="../plugin/dock/field_view.py" />
      <source>This run lacks its model or its exports, which a field needs. Run Find leaks.</source>
      <translation>Diesem Lauf fehlen Modell oder Exporte, die ein Feld braucht. Starten Sie „Lecks finden“.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>The study's files</source>
      <translation>Dateien der Studie</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>File</source>
      <translation>Datei</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>First reading</source>
      <translation>Erster Messwert</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Last reading</source>
      <translation>Letzter Messwert</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Sensors</source>
      <translation>Sensoren</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Held aside</source>
      <translation>Zurückgestellt</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Taken in</source>
      <translation>Übernommen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Forget</source>
      <translation>Zurücknehmen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Accept</source>
      <translation>Übernehmen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>The results become those of never having had it.</source>
      <translation>Die Ergebnisse werden so, als hätte es sie nie gegeben.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/file_list.py" />
      <source>Take it in as it is.</source>
      <translation>Unverändert übernehmen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>SICAMS needs {names}</source>
      <translation>SICAMS braucht {names}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>They are downloaded with pip into a folder of the plugin's own, in your QGIS profile. The libraries of QGIS stay as they are.</source>
      <translation>Sie werden mit pip in einen eigenen Ordner der Erweiterung in Ihrem QGIS-Profil geladen. Die Bibliotheken von QGIS bleiben unverändert.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>Is something leaking, since when, how much, and where?</source>
      <translation>Gibt es ein Leck, seit wann, wie groß und wo?</translation>
    </message>
    <message>
      <location filename="../plugin/dock/frame.py" />
      <source>Start with the demo town, or with your own SCADA exports.</source>
      <translation>Beginnen Sie mit der Beispielstadt oder mit eigenen SCADA-Exporten.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/handouts.py" />
      <source>There is nothing to print: no such event has pipes to search.</source>
      <translation>Nichts zu drucken: Kein solches Ereignis hat abzusuchende Leitungen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/handouts.py" />
      <source>Save crew sheets</source>
      <translation>Einsatzblätter speichern</translation>
    </message>
    <message>
      <location filename="../plugin/dock/handouts.py" />
      <source>The crew sheets are in {path}</source>
      <translation>Die Einsatzblätter liegen in {path}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/handouts.py" />
      <source>This run has no report. Find leaks writes one.</source>
      <translation>Dieser Lauf hat keinen Bericht. „Lecks finden“ schreibt einen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Mark as read</source>
      <translation>Gelesen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>News</source>
      <translation>Meldungen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>The readings have stopped.</source>
      <translation>Die Messwerte bleiben aus.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Files held aside: {count}.</source>
      <translation>Zurückgestellte Dateien: {count}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Silent loggers: {names}.</source>
      <translation>Stumme Logger: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Readings until {time}.</source>
      <translation>Messwerte bis {time}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>New since you last looked: {count}</source>
      <translation>Neu seit Ihrem letzten Blick: {count}</translation>
    </message>
    <message>
      <location filename="../plugin/dock/morning.py" />
      <source>Nothing new since you last looked.</source>
      <translation>Nichts Neues seit Ihrem letzten Blick.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Watch list</source>
      <translation>Beobachtungsliste</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Audit</source>
      <translation>Prüfung</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>Element</source>
      <translation>Element</translation>
    </message>
    <message>
      <location filename="../plugin/dock/side_lists.py" />
      <source>{path} cannot be read. Run the job again.</source>
      <translation>{path} kann nicht gelesen werden. Führen Sie den Lauf erneut aus.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Update</source>
      <translation>Aktualisieren</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Take in the exports that are new</source>
      <translation>Neue Exporte einlesen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>From these files…</source>
      <translation>Aus diesen Dateien…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>From another folder…</source>
      <translation>Aus einem anderen Ordner…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>From a database layer…</source>
      <translation>Aus einem Datenbank-Layer…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Files…</source>
      <translation>Dateien…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>New sensor table…</source>
      <translation>Neue Sensortabelle…</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>New sensor table</source>
      <translation>Neue Sensortabelle</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>New network…</source>
      <translation>Neues Netz…</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>New EPANET network</source>
      <translation>Neues EPANET-Netz</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>This run is not a study. Find leaks starts one.</source>
      <translation>Dieser Lauf ist keine Studie. 'Lecks finden' beginnt eine.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>New exports</source>
      <translation>Neue Exporte</translation>
    </message>
    <message>
      <location filename="../plugin/dock/study_updates.py" />
      <source>Folder of exports</source>
      <translation>Ordner der Exporte</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Tell the study of a repair, a search, a valve, a new logger or a planned draw</source>
      <translation>Der Studie eine Reparatur, Suche, Schieberbetätigung, einen neuen Logger oder eine geplante Entnahme melden</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Work log…</source>
      <translation>Betriebstagebuch…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Read a crew's GeoPackage…</source>
      <translation>GeoPackage eines Trupps einlesen…</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Open the whole log</source>
      <translation>Ganzes Tagebuch öffnen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>New marks: {marks}. New entries in the work log: {entries}.</source>
      <translation>Neue Markierungen: {marks}. Neue Einträge im Betriebstagebuch: {entries}.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>The study's model cannot be read. Press Update to restore it.</source>
      <translation>Das Modell der Studie ist unlesbar. Drücken Sie Aktualisieren, um es wiederherzustellen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Click the sensor on the map. Esc goes back.</source>
      <translation>Klicken Sie den Sensor in der Karte an. Esc führt zurück.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>Click the pipe on the map. Esc goes back.</source>
      <translation>Klicken Sie die Leitung in der Karte an. Esc führt zurück.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>A crew's findings</source>
      <translation>Befunde eines Trupps</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_actions.py" />
      <source>The work log is empty.</source>
      <translation>Das Betriebstagebuch ist leer.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Pipe or zone</source>
      <translation>Leitung oder Zone</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Leak found</source>
      <translation>Leck gefunden</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Measured flow</source>
      <translation>Gemessener Durchfluss</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Nothing found</source>
      <translation>Ohne Befund</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Pipes searched</source>
      <translation>Abgesuchte Leitungen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Also within</source>
      <translation>Auch im Umkreis von</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Valve closed</source>
      <translation>Schieber geschlossen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Valve, pipe or zone</source>
      <translation>Schieber, Leitung oder Zone</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Valve opened</source>
      <translation>Schieber geöffnet</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Setting changed</source>
      <translation>Sollwert geändert</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Valve, pump or zone</source>
      <translation>Ventil, Pumpe oder Zone</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>New setting</source>
      <translation>Neuer Sollwert</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Logger replaced</source>
      <translation>Logger ersetzt</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Logger moved</source>
      <translation>Logger umgesetzt</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>To node</source>
      <translation>Zum Knoten</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Planned draw</source>
      <translation>Geplante Entnahme</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Node, pipe or zone</source>
      <translation>Knoten, Leitung oder Zone</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Flow and duration</source>
      <translation>Durchfluss und Dauer</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Add to the work log</source>
      <translation>Ins Betriebstagebuch eintragen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>On the clock of the exports. 00:00 stands for any time on that day.</source>
      <translation>Nach der Uhr der Exporte. 00:00 steht für eine beliebige Zeit an diesem Tag.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Separate several with semicolons.</source>
      <translation>Mehrere mit Semikolon trennen.</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Pick on the map</source>
      <translation>In der Karte wählen</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Action</source>
      <translation>Maßnahme</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>Time</source>
      <translation>Zeit</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Cause</source>
      <translation>Ursache</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>Work order</source>
      <translation>Arbeitsauftrag</translation>
    </message>
    <message>
      <location filename="../plugin/dock/work_dialog.py" />
      <source>For example {value}</source>
      <translation>Zum Beispiel {value}</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Leak desk</source>
      <translation>Leckübersicht</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Find leaks…</source>
      <translation>Lecks finden…</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Open results…</source>
      <translation>Ergebnisse öffnen…</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Try the demo town</source>
      <translation>Beispielstadt ausprobieren</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Install missing libraries</source>
      <translation>Fehlende Bibliotheken installieren</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Open a study or a results folder</source>
      <translation>Studie oder Ergebnisordner öffnen</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Installing libraries</source>
      <translation>Bibliotheken werden installiert</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>The demo town's next export is waiting. Press Update when you have looked round.</source>
      <translation>Der nächste Export der Demostadt liegt bereit. Sehen Sie sich um, und drücken Sie dann Aktualisieren.</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>It needs Python libraries that this QGIS lacks: {names}.</source>
      <translation>Es braucht Python-Bibliotheken, die diesem QGIS fehlen: {names}.</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Install them</source>
      <translation>Installieren</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>Ready to find leaks.</source>
      <translation>Bereit zur Lecksuche.</translation>
    </message>
    <message>
      <location filename="../plugin/menu.py" />
      <source>The libraries are installed.</source>
      <translation>Die Bibliotheken sind installiert.</translation>
    </message>
    <message>
      <location filename="../plugin/results/fields.py" />
      <source>Field of event {event}</source>
      <translation>Feld von Ereignis {event}</translation>
    </message>
    <message>
      <location filename="../plugin/results/fields.py" />
      <source>No pressure was read at {time}, so there is no field.</source>
      <translation>Am {time} wurde kein Druck gemessen, daher gibt es kein Feld.</translation>
    </message>
    <message>
      <location filename="../plugin/results/fields.py" />
      <source>Field at {time}</source>
      <translation>Feld am {time}</translation>
    </message>
    <message>
      <location filename="../plugin/results/marks.py" />
      <source>This project's marks come from a newer SICAMS. Update the plugin to use them.</source>
      <translation>Die Markierungen dieses Projekts stammen aus einem neueren SICAMS. Aktualisieren Sie die Erweiterung.</translation>
    </message>
    <message>
      <location filename="../plugin/results/marks.py" />
      <source>This project's SICAMS marks are damaged. Open an earlier copy of it.</source>
      <translation>Die SICAMS-Markierungen dieses Projekts sind beschädigt. Öffnen Sie eine frühere Kopie.</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>Not marked</source>
      <translation>Nicht markiert</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>Sent out</source>
      <translation>Beauftragt</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>Confirmed</source>
      <translation>Bestätigt</translation>
    </message>
    <message>
      <location filename="../plugin/results/notebook.py" />
      <source>Repaired on {date}, but it still flows.</source>
      <translation>Am {date} repariert, fließt aber weiter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>Animate anomaly field</source>
      <translation>Anomaliefeld animieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>Maps the anomaly field at many time steps, as one layer that plays in the Temporal Controller.</source>
      <translation>Kartiert das Anomaliefeld für viele Zeitschritte als einen Layer, der sich in der Zeitsteuerung abspielen lässt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>Open View &gt; Panels &gt; Temporal Controller, turn on animation, and set its step to the length of a frame, which the log gives. Without dates it covers all the readings.</source>
      <translation>Öffnen Sie Ansicht &gt; Bedienfelder &gt; Zeitsteuerung, schalten Sie die Animation ein und setzen Sie den Schritt auf die Einzelbilddauer aus dem Protokoll. Ohne Daten werden alle Messwerte erfasst.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Readings from</source>
      <translation>Messwerte ab</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Readings until</source>
      <translation>Messwerte bis</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>Hours in a frame (0: chosen from the period)</source>
      <translation>Stunden je Einzelbild (0: nach Zeitraum)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>{count} frames of {hours} h from {start}.</source>
      <translation>{count} Einzelbilder zu {hours} h ab {start}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/animate_field.py" />
      <source>The hottest is at {sensor}, from {start}.</source>
      <translation>Am auffälligsten ist {sensor}, ab {start}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Audit the model</source>
      <translation>Modell prüfen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Finds the mistakes in the model and the sensor table, from a few days of readings.</source>
      <translation>Findet die Fehler im Modell und in der Sensortabelle, aus wenigen Tagen Messwerten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>It names swapped and misplaced loggers, wrong levels, clocks, units and signs, valves and sources that differ, mains that are shut or open, and demand or roughness out of scale. Each has its evidence, its place and its cure.</source>
      <translation>Sie nennt vertauschte und falsch verortete Logger, falsche Höhen, Uhren, Einheiten und Vorzeichen, abweichende Ventile und Einspeisungen, geschlossene oder offene Leitungen sowie Verbrauch oder Rauheit im falschen Maßstab, jeweils mit Beleg, Ort und Abhilfe.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>It needs no training, and uses the first two weeks of the period. The mended model and sensor table are proposals: your own files are not changed.</source>
      <translation>Sie braucht kein Training und nutzt die ersten zwei Wochen des Zeitraums. Das berichtigte Modell und die Sensortabelle sind Vorschläge: Ihre Dateien bleiben unverändert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Use the readings from</source>
      <translation>Messwerte verwenden ab</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Use the readings until</source>
      <translation>Messwerte verwenden bis</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Folder for the findings</source>
      <translation>Ordner für die Befunde</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Audit report</source>
      <translation>Prüfbericht</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Mended model</source>
      <translation>Berichtigtes Modell</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Mended sensor table</source>
      <translation>Berichtigte Sensortabelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/audit.py" />
      <source>Errors: {errors}. Notes: {notes}.</source>
      <translation>Fehler: {errors}. Hinweise: {notes}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Build network from layers</source>
      <translation>Netz aus Layern erstellen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Makes an EPANET file from a layer of mains and a layer of sources, for Find leaks or Train.</source>
      <translation>Erzeugt aus einem Leitungs- und einem Einspeisungslayer eine EPANET-Datei für „Lecks finden“ oder „Trainieren“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Usual field names are recognised, and the log says which were taken. Pipes join where one ends on or near another, and never where they only cross. Training learns what is missing: the demand, the loggers' levels and the meters' directions.</source>
      <translation>Übliche Feldnamen werden erkannt; das Protokoll nennt die verwendeten. Leitungen werden verbunden, wo eine auf oder nahe einer anderen endet, nie an bloßen Kreuzungen. Fehlendes lernt das Training: Verbrauch, Höhenlage der Logger und Messrichtung der Zähler.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The layer of mends shows each snap, split, guess, island and near miss.</source>
      <translation>Der Korrekturlayer zeigt jeden Fang, jede Teilung, Annahme und Insel und jeden Beinahe-Anschluss.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Pipes</source>
      <translation>Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>With id and diameter, and perhaps street, length, material, year, roughness, status.</source>
      <translation>Mit id und diameter, optional street, length, material, year, roughness, status.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Sources</source>
      <translation>Einspeisungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The fields id and head.</source>
      <translation>Die Felder id und head.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Valves</source>
      <translation>Armaturen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The field status, and for a pressure-reducing valve kind (PRV) and setting.</source>
      <translation>Das Feld status, bei Druckminderventilen auch kind (PRV) und setting.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Tanks</source>
      <translation>Behälter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The fields elevation, of the floor, and diameter.</source>
      <translation>Die Felder elevation (Sohle) und diameter.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Pumps</source>
      <translation>Pumpen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Perhaps with head and flow.</source>
      <translation>Optional mit head und flow.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Elevation raster</source>
      <translation>Höhenraster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Elevation points</source>
      <translation>Höhenpunkte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The field elevation, or else Z.</source>
      <translation>Das Feld elevation, sonst Z.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Customers</source>
      <translation>Kunden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Without them, demand goes by length of main.</source>
      <translation>Ohne sie wird der Verbrauch nach Leitungslänge verteilt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Flow meters</source>
      <translation>Durchflussmesser</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Each becomes a link that a sensor can name.</source>
      <translation>Jeder wird zu einem Strang, den ein Sensor nennen kann.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Also that of layers with none. Leave it empty for that of the pipes.</source>
      <translation>Gilt auch für Layer ohne KBS. Leer lassen für das der Leitungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Join ends within (m)</source>
      <translation>Enden verbinden bis (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Leave out pipes thinner than (mm)</source>
      <translation>Leitungen auslassen unter (mm)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Unit of diameters</source>
      <translation>Einheit der Durchmesser</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Unit of heads and elevations</source>
      <translation>Einheit der Druck- und Geländehöhen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Meanings of the layers' own codes</source>
      <translation>Bedeutung der eigenen Codes der Layer</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>For statuses, kinds of valve and materials: state:0=abandoned, Z=closed, 12=prv</source>
      <translation>Für Status, Arten von Armaturen und Werkstoffe: state:0=abandoned, Z=closed, 12=prv</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Encoding of text tables, if not Unicode</source>
      <translation>Kodierung von Texttabellen, falls nicht Unicode</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>EPANET network</source>
      <translation>EPANET-Netz</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>EPANET files (*.inp)</source>
      <translation>EPANET-Dateien (*.inp)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>Give either an elevation raster or elevation points.</source>
      <translation>Geben Sie entweder ein Höhenraster oder Höhenpunkte an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/build_network.py" />
      <source>The network is built. Mends: {mends}. Pipes left out: {left_out}.</source>
      <translation>Das Netz ist erstellt. Korrekturen: {mends}. Ausgelassene Leitungen: {left_out}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Check data</source>
      <translation>Daten prüfen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Says for each sensor what was read from the exports, how, and what was set aside and why.</source>
      <translation>Zeigt je Sensor, was wie aus den Exporten gelesen und was warum verworfen wurde.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>It reads them just as Train and Detect do. The page in the Results Viewer has the findings and a picture of each sensor's coverage over time. Where an export is ambiguous, the message names the setting under Advanced that settles it.</source>
      <translation>Gelesen wird genau wie bei „Trainieren“ und „Erkennen“. Die Seite in der Ergebnisanzeige enthält die Befunde und die zeitliche Abdeckung jedes Sensors. Ist ein Export mehrdeutig, nennt die Meldung den fortgeschrittenen Parameter, der das klärt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Findings by sensor</source>
      <translation>Befunde je Sensor</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/check_data.py" />
      <source>Coverage over time</source>
      <translation>Abdeckung im Zeitverlauf</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Where are we blind?</source>
      <translation>Wo sind wir blind?</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Maps the smallest leak the sensors would detect on each pipe, and proposes new sensor sites.</source>
      <translation>Kartiert je Leitung das kleinste für die Sensoren erkennbare Leck und schlägt neue Messstellen vor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>It needs no readings: the network's hydraulics give each sensor's response to a leak on each pipe. The field located_m says how closely a leak would be placed, and the fields that start with new_ say what the proposed sensors would change.</source>
      <translation>Messwerte sind nicht nötig: Die Netzhydraulik liefert die Reaktion jedes Sensors auf ein Leck an jeder Leitung. Das Feld located_m gibt die Ortungsgenauigkeit an, die Felder mit new_ zeigen die Wirkung der vorgeschlagenen Sensoren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Sensor sites to propose</source>
      <translation>Vorzuschlagende Messstellen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Leak to place (m³/h; 0 for 3 % of its zone's demand)</source>
      <translation>Zu ortendes Leck (m³/h; 0 für 3 % des Zonenverbrauchs)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Unexplained share of a day's demand</source>
      <translation>Unerklärter Anteil des Tagesverbrauchs</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>Error of a daily mean pressure (m)</source>
      <translation>Fehler des Tagesmitteldrucks (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/coverage.py" />
      <source>The default is that of real loggers. Give 0.002 for ones that do not drift.</source>
      <translation>Die Vorgabe gilt für echte Logger. Geben Sie 0,002 für driftfreie an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Crew sheets</source>
      <translation>Einsatzblätter</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Prints one A4 page an event: the map, the pipes in walking order, and room for findings.</source>
      <translation>Druckt je Ereignis eine A4-Seite: die Karte, die Leitungen in Gehreihenfolge und Platz für Befunde.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Give it the events, search pipes and pipes of Find leaks. Whatever else the project shows, such as streets or an aerial photo, becomes the map's background.</source>
      <translation>Geben Sie Ereignisse, Suchleitungen und Leitungen aus „Lecks finden“ an. Was das Projekt sonst zeigt, etwa Straßen oder ein Luftbild, wird zum Kartenhintergrund.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>If the network has a CRS it can also write GPX and KML for a phone, and a folder that QField opens, in which the crew marks its finds.</source>
      <translation>Hat das Netz ein KBS, schreibt es auch GPX und KML für ein Telefon und einen Ordner für QField, in dem der Trupp seine Funde markiert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>To change the page, tick 'Add the layout to the project' under Advanced, edit it in the Layout Manager, and choose it as the layout next time.</source>
      <translation>Um die Seite zu ändern, wählen Sie unter den fortgeschrittenen Parametern „Layout zum Projekt hinzufügen“, bearbeiten es in der Layout-Verwaltung und wählen es beim nächsten Mal als Layout.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Search pipes</source>
      <translation>Suchleitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Pipes of the network</source>
      <translation>Leitungen des Netzes</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Only these events, such as 3, 7</source>
      <translation>Nur diese Ereignisse, etwa 3, 7</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Only events that have not ended</source>
      <translation>Nur nicht beendete Ereignisse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>The analyst's notes</source>
      <translation>Notizen aus der Auswertung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>A table with the fields event and note. Without it, a study's own notes are printed.</source>
      <translation>Eine Tabelle mit den Feldern event und note. Ohne sie werden die Notizen der Studie gedruckt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Draw the project's other layers behind the pipes</source>
      <translation>Andere Layer des Projekts hinter die Leitungen zeichnen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Layout in the project</source>
      <translation>Layout im Projekt</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Layout template</source>
      <translation>Layoutvorlage</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Layout templates (*.qpt)</source>
      <translation>Layoutvorlagen (*.qpt)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Add the layout to the project</source>
      <translation>Layout zum Projekt hinzufügen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>PDF files (*.pdf)</source>
      <translation>PDF-Dateien (*.pdf)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>GPX for a phone</source>
      <translation>GPX fürs Smartphone</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>GPX files (*.gpx)</source>
      <translation>GPX-Dateien (*.gpx)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>KML for a phone</source>
      <translation>KML fürs Smartphone</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>KML files (*.kml)</source>
      <translation>KML-Dateien (*.kml)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>GeoPackage for QField</source>
      <translation>GeoPackage für QField</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>GeoPackages (*.gpkg)</source>
      <translation>GeoPackages (*.gpkg)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Folder for QField</source>
      <translation>Ordner für QField</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Event {event} has no sheet: it has no position. The layer in results.gpkg has.</source>
      <translation>Ereignis {event} erhält kein Blatt: Es hat keine Lage. Der Layer in results.gpkg hat eine.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Event {event} has no sheet: it may be anywhere in its zone.</source>
      <translation>Ereignis {event} erhält kein Blatt: Es kann überall in seiner Zone liegen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>There is no event to search, and the one page says so.</source>
      <translation>Es gibt kein Ereignis abzusuchen; das steht auf der einzigen Seite.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Sheets: {count}. Pipe to walk: {length} m.</source>
      <translation>Blätter: {count}. Abzusuchende Länge: {length} m.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>EVENT_IDS cannot be '{value}'. Give numbers such as 3, 7.</source>
      <translation>EVENT_IDS kann nicht '{value}' sein. Geben Sie Nummern an, etwa 3, 7.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>The project has no print layout '{name}'. Choose another, or none.</source>
      <translation>Das Projekt hat kein Drucklayout '{name}'. Wählen Sie ein anderes oder keines.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/crew_sheets.py" />
      <source>Not written: {outputs}. A phone needs a CRS; give the network's to Find leaks or Train.</source>
      <translation>Nicht geschrieben: {outputs}. Ein Smartphone braucht ein KBS; geben Sie das des Netzes bei „Lecks finden“ oder „Trainieren“ an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>Detect</source>
      <translation>Erkennen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>Compares readings with a trained model, and lists each leak or fault: when, where and how much.</source>
      <translation>Vergleicht Messwerte mit einem trainierten Modell und listet jedes Leck und jede Störung auf: wann, wo und wie viel.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>The search pipes are ranked in the order a crew should walk them. The series holds each zone's T², which the SICAMS panel plots together with the evidence for each event. Zones whose inflow is measured also get their night flow, leakage and rank.</source>
      <translation>Die Suchleitungen stehen in der Reihenfolge, in der ein Trupp sie abgehen sollte. Die Zeitreihen enthalten T² jeder Zone, das das SICAMS-Bedienfeld mit den Belegen jedes Ereignisses zeigt. Zonen mit gemessenem Zufluss erhalten auch Nachtzufluss, Verlust und Rang.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>For a daily run, name a state file under Advanced. Each run then takes only the readings that are new, and lists the same events as one long run.</source>
      <translation>Geben Sie für tägliche Läufe unter den fortgeschrittenen Parametern eine Zustandsdatei an. Jeder Lauf nimmt dann nur neue Messwerte und liefert dieselben Ereignisse wie ein einziger langer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>State file, read if it exists and then written</source>
      <translation>Zustandsdatei (gelesen, falls vorhanden, dann geschrieben)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>SICAMS states (*.state)</source>
      <translation>SICAMS-Zustände (*.state)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>HTML files (*.html)</source>
      <translation>HTML-Dateien (*.html)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>Work log</source>
      <translation>Betriebstagebuch</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/detect.py" />
      <source>Leaks: {}</source>
      <translation>Lecks: {}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Evaluate against known leaks</source>
      <translation>An bekannten Lecks bewerten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Compares events with known leaks or repairs: found, missed, false, how late and how far off.</source>
      <translation>Vergleicht Ereignisse mit bekannten Lecks oder Reparaturen: gefunden, übersehen, falsch, wie spät und wie weit entfernt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>The table of known leaks needs a pipe or a position, and a start or a repair date. A report is true if a leak was running within the radius, measured along the pipes. The score is that of the BattLeDIM competition: the water a timely repair would have saved, less the crews' cost.</source>
      <translation>Die Tabelle bekannter Lecks braucht eine Leitung oder eine Position sowie Beginn oder Reparaturdatum. Eine Meldung ist richtig, wenn im Radius entlang der Leitungen ein Leck lief. Die Punktzahl ist die des Wettbewerbs BattLeDIM: das durch zeitige Reparatur gesparte Wasser abzüglich der Einsatzkosten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Known leaks or repairs</source>
      <translation>Bekannte Lecks oder Reparaturen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Score from</source>
      <translation>Bewerten ab</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Score until</source>
      <translation>Bewerten bis</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>The leaks' flows over time, a column a pipe (m³/h)</source>
      <translation>Leckraten im Zeitverlauf, eine Spalte je Leitung (m³/h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Radius along the pipes (m)</source>
      <translation>Radius entlang der Leitungen (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Price of a m³ of water</source>
      <translation>Preis je m³ Wasser</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Cost of a false report</source>
      <translation>Kosten einer Fehlmeldung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Days a leak ran, if only its repair is known</source>
      <translation>Laufzeit in Tagen, wenn nur die Reparatur bekannt ist</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>CRS of the x and y in a table of leaks</source>
      <translation>KBS von x und y in einer Tabelle der Lecks</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Leaks found</source>
      <translation>Gefundene Lecks</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>False reports</source>
      <translation>Fehlmeldungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/evaluate.py" />
      <source>Score</source>
      <translation>Punktzahl</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Find leaks</source>
      <translation>Lecks finden</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Goes from SCADA exports to a list and a map of leaks; with an EPANET file, to the pipes.</source>
      <translation>Macht aus SCADA-Exporten eine Liste und Karte der Lecks; mit einer EPANET-Datei bis auf die Leitung genau.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>With no network, each column whose heading states a unit of flow is a zone's inflow. You get each zone's leaks, night flow and leakage, and with zone polygons a map of them.</source>
      <translation>Ohne Netz ist jede Spalte, deren Überschrift eine Durchflusseinheit nennt, der Zufluss einer Zone. Sie erhalten je Zone Lecks, Nachtzufluss und Verlust, mit Zonenpolygonen auch eine Karte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>It learns normal readings from a training period, then looks through all the exports. Choose a week or more with no known leak; without an end it takes the first week, or with no network the first four.</source>
      <translation>Normale Messwerte werden aus einem Trainingszeitraum gelernt, dann werden alle Exporte durchsucht. Wählen Sie mindestens eine Woche ohne bekanntes Leck; ohne Ende gilt die erste Woche, ohne Netz die ersten vier.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Without a sensor table, the exports' columns are matched to the network's ids. Give the network's CRS to see the results over a background map.</source>
      <translation>Ohne Sensortabelle werden die Spalten der Exporte den IDs des Netzes zugeordnet. Geben Sie das KBS des Netzes an, um die Ergebnisse über einer Hintergrundkarte zu sehen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>The folder becomes a study, with the events, the map layers, a report and the trained model. 'Update a study' adds the next exports to it. In a folder that holds a study already, this does the same and trains nothing, unless you tick 'Replace'.</source>
      <translation>Der Ordner wird zur Studie, mit Ereignissen, Kartenlayern, einem Bericht und dem trainierten Modell. 'Studie aktualisieren' fügt die nächsten Exporte hinzu. In einem Ordner, der schon eine Studie enthält, geschieht hier dasselbe ohne Training, außer Sie wählen 'Ersetzen'.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Add the map to the project</source>
      <translation>Karte zum Projekt hinzufügen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Replace the study that is in the folder</source>
      <translation>Ersetzen: die Studie im Ordner verwerfen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>Its readings and results are lost. Its notes and work log are set aside.</source>
      <translation>Ihre Messwerte und Ergebnisse gehen verloren. Notizen und Betriebstagebuch werden beiseitegelegt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Study folder</source>
      <translation>Studienordner</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Trained model</source>
      <translation>Trainiertes Modell</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/find_leaks.py" />
      <source>The study is in a temporary folder, which goes when QGIS closes.</source>
      <translation>Die Studie liegt in einem temporären Ordner, der beim Schließen von QGIS verschwindet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/import_network.py" />
      <source>Import network</source>
      <translation>Netz importieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/import_network.py" />
      <source>Turns an EPANET file into layers of nodes, pipes and sensors, coloured by zone.</source>
      <translation>Wandelt eine EPANET-Datei in Layer für Knoten, Leitungen und Sensoren um, nach Zonen gefärbt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/import_network.py" />
      <source>Any EPANET units will do; the layers are in metres and m³/h. A node with no coordinates is placed from its neighbours and marked. The sensor layer is empty without a sensor table.</source>
      <translation>Alle EPANET-Einheiten sind möglich; die Layer sind in Metern und m³/h. Ein Knoten ohne Koordinaten wird nach seinen Nachbarn platziert und markiert. Ohne Sensortabelle bleibt der Sensorlayer leer.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/import_network.py" />
      <source>{name}: {nodes} nodes, {links} links and {sensors} sensors in {zones} zones.</source>
      <translation>{name}: {nodes} Knoten, {links} Stränge und {sensors} Sensoren in {zones} Zonen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Interpolate anomaly field</source>
      <translation>Anomaliefeld interpolieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Maps where pressure was lost at a time or over a window, with circles on the hot spots.</source>
      <translation>Kartiert, wo zu einer Zeit oder in einem Zeitfenster Druck verloren ging, mit Kreisen um die Schwerpunkte.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Each sensor's value is spread along the pipes by Laplacian interpolation, so the field always peaks at a sensor: the leak is usually within its circle. Each next circle leaves out the sensors inside the earlier ones.</source>
      <translation>Der Wert jedes Sensors wird per Laplace-Interpolation entlang der Leitungen verteilt; das Maximum liegt daher stets an einem Sensor, das Leck meist in dessen Kreis. Jeder weitere Kreis übergeht die Sensoren in den früheren.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Without a start, the window is the 24 hours up to the end, or up to the last reading.</source>
      <translation>Ohne Beginn umfasst das Fenster die 24 Stunden bis zum Ende oder bis zum letzten Messwert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Window from</source>
      <translation>Zeitfenster ab</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Window until</source>
      <translation>Zeitfenster bis</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Radius of the circles (m)</source>
      <translation>Radius der Kreise (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Circles</source>
      <translation>Kreise</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Raster cell (m; 0 fits the network)</source>
      <translation>Rasterzelle (m; 0 passend zum Netz)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Anomaly raster</source>
      <translation>Anomalieraster</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/interpolate.py" />
      <source>Anomaly field from {start}</source>
      <translation>Anomaliefeld ab {start}</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Suggest training periods</source>
      <translation>Trainingszeiträume vorschlagen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Lists each zone's quietest periods, for when no time is known to be free of leaks.</source>
      <translation>Listet die ruhigsten Zeiträume jeder Zone auf, falls keine leckfreie Zeit bekannt ist.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Paste the field 'period' into Train's further periods. The choice is made with hindsight.</source>
      <translation>Fügen Sie das Feld 'period' bei „Trainieren“ unter den weiteren Zeiträumen ein. Die Auswahl erfolgt rückblickend.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Days in a period</source>
      <translation>Tage je Zeitraum</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>Periods for each zone</source>
      <translation>Zeiträume je Zone</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/quiet_periods.py" />
      <source>{zone} was quietest from {start} to {end}.</source>
      <translation>{zone} war von {start} bis {end} am ruhigsten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Report on a period</source>
      <translation>Bericht über einen Zeitraum</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Tells what a study's zones lost in a period, what that cost, and what the repairs saved.</source>
      <translation>Zeigt, was die Zonen einer Studie in einem Zeitraum verloren haben, was das kostete und was die Reparaturen einsparten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>A billing table gives the whole water balance; its periods need not match the report's. Without one, the losses come from night flow.</source>
      <translation>Eine Abrechnungstabelle ergibt die ganze Wasserbilanz; ihre Zeiträume müssen nicht zu dem des Berichts passen. Ohne sie stammen die Verluste aus dem Nachtzufluss.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>The zones' facts, prices and shares stay with the study. Leave them empty to keep them.</source>
      <translation>Zonendaten, Preise und Anteile bleiben in der Studie gespeichert. Lassen Sie sie leer, um sie beizubehalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>First day</source>
      <translation>Erster Tag</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Last day</source>
      <translation>Letzter Tag</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Billing table (zone, start, end, billed_m3, unbilled_m3)</source>
      <translation>Abrechnungstabelle (zone, start, end, billed_m3, unbilled_m3)</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Zones: polygons or a table</source>
      <translation>Zonen: Polygone oder Tabelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>The field zone and any of connections, population, mains_km, private_pipe_km, pressure_m, night_pressure_m, pressure_logger, night_use_m3h and price_per_m3.</source>
      <translation>Das Feld zone und beliebige von connections, population, mains_km, private_pipe_km, pressure_m, night_pressure_m, pressure_logger, night_use_m3h und price_per_m3.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Price of a m³ that leaks</source>
      <translation>Preis eines verlorenen m³</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Currency</source>
      <translation>Währung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>What customers' meters miss (% of the billed volume)</source>
      <translation>Was Kundenzähler nicht erfassen (% der abgerechneten Menge)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Unauthorised use (% of the billed volume)</source>
      <translation>Unerlaubte Entnahme (% der abgerechneten Menge)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Price of a m³ of apparent losses</source>
      <translation>Preis eines m³ scheinbarer Verluste</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Largest error of a zone's meter (%)</source>
      <translation>Größter Fehler eines Zonenzählers (%)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Days that a repaired leak would have run on</source>
      <translation>Tage, die ein repariertes Leck weitergelaufen wäre</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Cost of a logger for a year, or of moving one</source>
      <translation>Kosten eines Loggers im Jahr oder seines Versetzens</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Cost of searching a km of pipe</source>
      <translation>Kosten der Suche auf einem km Leitung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Folder for the report</source>
      <translation>Ordner für den Bericht</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Water balance by zone</source>
      <translation>Wasserbilanz je Zone</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Where a logger could go, such as hydrants</source>
      <translation>Mögliche Loggerstandorte, etwa Hydranten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>Points, or a table with the field node. Without it, any junction will do.</source>
      <translation>Punkte oder eine Tabelle mit dem Feld node. Ohne Angabe kommt jeder Knoten in Frage.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/report.py" />
      <source>At first {value}.</source>
      <translation>Anfangs {value}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Simulate a scenario</source>
      <translation>Szenario simulieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Makes SCADA exports for any network with EPANET, with leaks and faults whose truth is known.</source>
      <translation>Erzeugt mit EPANET SCADA-Exporte für jedes Netz, mit bekannten Lecks und Störungen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Ask for random events, or plant your own from a table of kind, element, start, peak, end and size. Without a sensor table, sensors are placed. The same seed gives the same files.</source>
      <translation>Lassen Sie Ereignisse zufällig erzeugen oder geben Sie eigene in einer Tabelle mit kind, element, start, peak, end und size an. Ohne Sensortabelle werden Sensoren gesetzt. Derselbe Startwert ergibt dieselben Dateien.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Run Find leaks on the readings, then Evaluate on the truth, to learn what your sensors find.</source>
      <translation>Wenden Sie „Lecks finden“ auf die Messwerte und dann die Bewertung auf die simulierten Ereignisse an, um zu sehen, was Ihre Sensoren finden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Events to plant</source>
      <translation>Vorgegebene Ereignisse</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>First day (2024-01-01 if empty)</source>
      <translation>Erster Tag (leer: 2024-01-01)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Days</source>
      <translation>Tage</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Minutes between readings</source>
      <translation>Minuten zwischen Messwerten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Random leaks</source>
      <translation>Zufällige Lecks</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Seed</source>
      <translation>Startwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Hardships (field for a realistic network; none if empty)</source>
      <translation>Erschwernisse (field für ein realistisches Netz; leer: keine)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>field gives drifting loggers, moving valves, real consumers, background leakage and a rough model. Or name groups ({groups}) and settings, as in: loggers droop_m=2</source>
      <translation>field ergibt driftende Logger, wandernde Ventile, echte Verbraucher, Hintergrundverluste und ein grobes Modell. Oder nennen Sie Gruppen ({groups}) und Einstellungen, etwa: loggers droop_m=2</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Random withdrawals</source>
      <translation>Zufällige Entnahmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Random sensor faults</source>
      <translation>Zufällige Sensorfehler</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Random closed pipes, pump and valve changes</source>
      <translation>Zufällige Absperrungen, Pumpen- und Ventiländerungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Days before the first random event</source>
      <translation>Tage vor dem ersten zufälligen Ereignis</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Smallest random leak, as a share of its zone's demand</source>
      <translation>Kleinstes zufälliges Leck, als Anteil des Zonenverbrauchs</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Largest random leak, as a share of its zone's demand</source>
      <translation>Größtes zufälliges Leck, als Anteil des Zonenverbrauchs</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Holidays, as dates (about eight random days a year if empty)</source>
      <translation>Feiertage als Daten (leer: etwa acht zufällige im Jahr)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Nodes for each placed sensor</source>
      <translation>Knoten je gesetztem Sensor</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Scenario folder</source>
      <translation>Szenarioordner</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Simulated exports</source>
      <translation>Simulierte Exporte</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Sensor table</source>
      <translation>Sensortabelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/simulate.py" />
      <source>Planted events: {count}. Water lost: {volume} m³.</source>
      <translation>Simulierte Ereignisse: {count}. Wasserverlust: {volume} m³.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Train</source>
      <translation>Trainieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Learns what each zone's readings look like when nothing is leaking, and saves that as a model.</source>
      <translation>Lernt, wie die Messwerte jeder Zone ohne Leck aussehen, und speichert das als Modell.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Choose a week or more with no known leak; without dates it trains on all the readings. The log says how far the baseline can be trusted. The model holds the network and the sensors, so it is all that Detect needs.</source>
      <translation>Wählen Sie mindestens eine Woche ohne bekanntes Leck; ohne Daten werden alle Messwerte verwendet. Das Protokoll sagt, wie verlässlich die Referenz ist. Das Modell enthält Netz und Sensoren und genügt daher für „Erkennen“.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Without a sensor table, the exports' columns are matched to the network's ids. With no network either, each column in a unit of flow is a zone's inflow.</source>
      <translation>Ohne Sensortabelle werden die Spalten der Exporte den IDs des Netzes zugeordnet. Fehlt auch das Netz, ist jede Spalte mit Durchflusseinheit der Zufluss einer Zone.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Under Advanced: several periods, the quietest days, cleaning for a period that may hold leaks, known leaks to fit the water loss on, and simulated weeks where there is no history.</source>
      <translation>Unter den fortgeschrittenen Parametern: mehrere Zeiträume, die ruhigsten Tage, Bereinigung eines Zeitraums mit möglichen Lecks, bekannte Lecks zur Anpassung des Wasserverlusts und simulierte Wochen ohne Historie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Further periods, as START/END or START/END@ZONE</source>
      <translation>Weitere Zeiträume, als START/END oder START/END@ZONE</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Separated by semicolons, such as 2024-01-01/2024-01-07; 2024-06-01/2024-06-14@North</source>
      <translation>Durch Semikolons getrennt, etwa 2024-01-01/2024-01-07; 2024-06-01/2024-06-14@Nord</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>With no end, only the first days (0: all)</source>
      <translation>Ohne Ende nur die ersten Tage (0: alle)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Only each zone's quietest days in a row (0: all)</source>
      <translation>Nur die ruhigsten Tage in Folge je Zone (0: alle)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Water loss: known leaks (pipe, start, end, flow_m3h)</source>
      <translation>Wasserverlust: bekannte Lecks (pipe, start, end, flow_m3h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Water loss: their flows over time, a column a pipe</source>
      <translation>Wasserverlust: ihre Leckraten im Zeitverlauf, eine Spalte je Leitung</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>No history: weeks to simulate in place of exports</source>
      <translation>Ohne Historie: zu simulierende Wochen statt Exporten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>No history: minutes between readings</source>
      <translation>Ohne Historie: Minuten zwischen Messwerten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>No history: seed</source>
      <translation>Ohne Historie: Startwert</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>SICAMS models (*.sicams)</source>
      <translation>SICAMS-Modelle (*.sicams)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/train.py" />
      <source>Sensors in the model: {sensors}. Zones: {zones}.</source>
      <translation>Sensoren im Modell: {sensors}. Zonen: {zones}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Update a study</source>
      <translation>Studie aktualisieren</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Takes new exports into the study that Find leaks started, and says what changed.</source>
      <translation>Liest neue Exporte in die mit 'Lecks finden' begonnene Studie ein und sagt, was sich geändert hat.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>With no exports chosen, it reads what is new in the study's export folder. Exports may overlap, come twice or come late. The results always cover the whole history.</source>
      <translation>Ohne gewählte Exporte wird gelesen, was im Exportordner der Studie neu ist. Exporte dürfen sich überlappen, doppelt oder verspätet kommen. Die Ergebnisse umfassen stets den ganzen Verlauf.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Give it a layer from a database once, and each later update reads that table's new rows.</source>
      <translation>Geben Sie einmal einen Layer aus einer Datenbank an, dann liest jede spätere Aktualisierung die neuen Zeilen dieser Tabelle.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Give it a new sensor table or network, and it trains itself for them. Open leaks go on, and the events, notes and series so far are kept. A model starts a study in an empty folder.</source>
      <translation>Mit einer neuen Sensortabelle oder einem neuen Netz trainiert sich die Studie selbst. Offene Lecks laufen weiter; die bisherigen Ereignisse, Notizen und Reihen bleiben erhalten. Ein Modell beginnt in einem leeren Ordner eine Studie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>A file with odd dates or units is held aside. Any file can be forgotten again.</source>
      <translation>Eine Datei mit auffälligem Datum oder auffälligen Einheiten wird zurückgestellt. Jede Datei lässt sich zurücknehmen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Work log to add (time, action, element, value, note)</source>
      <translation>Hinzuzufügendes Betriebstagebuch (time, action, element, value, note)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>New trained model</source>
      <translation>Neues trainiertes Modell</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Judge the whole history again</source>
      <translation>Ganzen Verlauf neu bewerten</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>After a better training of the same sensors. Notes stay with their events.</source>
      <translation>Nach einem besseren Training derselben Sensoren. Notizen bleiben bei ihren Ereignissen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>EPANET files (*.inp *.INP)</source>
      <translation>EPANET-Dateien (*.inp *.INP)</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>These hold from</source>
      <translation>Diese gelten ab</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>If empty, from the first new reading.</source>
      <translation>Wenn leer, ab dem ersten neuen Messwert.</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Files to forget, one on each line</source>
      <translation>Zurückzunehmende Dateien, eine je Zeile</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>Files held aside to accept, one on each line</source>
      <translation>Zu übernehmende zurückgestellte Dateien, eine je Zeile</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>The new leaks' numbers, or 'none'</source>
      <translation>Die Nummern der neuen Lecks, oder 'none'</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>What changed, in one line</source>
      <translation>Änderungen, in einer Zeile</translation>
    </message>
    <message>
      <location filename="../processing_provider/algorithms/update.py" />
      <source>What changed, as JSON</source>
      <translation>Änderungen, als JSON</translation>
    </message>
    <message>
      <location filename="../processing_provider/result_layers.py" />
      <source>Leaks: {name}</source>
      <translation>Lecks: {name}</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Step by step</source>
      <translation>Schritt für Schritt</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Test and plan</source>
      <translation>Testen und planen</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>water,leak,burst,EPANET,SCADA,network,pipe,sensor</source>
      <translation>Wasser,Leck,Leckage,Rohrbruch,Wasserverlust,EPANET,SCADA,Netz,Leitung,Sensor</translation>
    </message>
    <message>
      <location filename="../processing_provider/base.py" />
      <source>Cancelled. Nothing was written.</source>
      <translation>Abgebrochen. Nichts wurde geschrieben.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>Photo</source>
      <translation>Foto</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>Find</source>
      <translation>Fund</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/field_files.py" />
      <source>To search</source>
      <translation>Abzusuchen</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Done</source>
      <translation>Erl.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/phone_project.py" />
      <source>The folder held a crew's findings. They are kept in {path}.</source>
      <translation>Der Ordner enthielt Befunde eines Trupps. Sie bleiben in {path} erhalten.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/sheet_layers.py" />
      <source>No event to search</source>
      <translation>Kein Ereignis abzusuchen</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Event {event}, no. {rank}: {pipe}</source>
      <translation>Ereignis {event}, Nr. {rank}: {pipe}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>{length} m long</source>
      <translation>{length} m lang</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>diameter {diameter} mm</source>
      <translation>Durchmesser {diameter} mm</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>chance {percent}</source>
      <translation>Wahrscheinlichkeit {percent}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>To walk</source>
      <translation>Suchlänge</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>likely {low} to {high}</source>
      <translation>etwa {low} bis {high}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>reported {time}</source>
      <translation>gemeldet {time}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>1 pipe</source>
      <translation>1 Leitung</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>{count} pipes</source>
      <translation>{count} Leitungen</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>{count} pipes, {listed} listed</source>
      <translation>{count} Leitungen, {listed} gelistet</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Ended {time}</source>
      <translation>Beendet {time}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Printed {time}</source>
      <translation>Gedruckt {time}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Analyst's note: {note}</source>
      <translation>Notiz: {note}</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Check sensor {sensor}. There is no leak to search for.</source>
      <translation>Sensor {sensor} prüfen. Es ist kein Leck zu suchen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>No pipe stands out. Search outwards from the cross.</source>
      <translation>Keine Leitung fällt auf. Vom Kreuz nach außen suchen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>Search: {streets}.</source>
      <translation>Absuchen: {streets}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>The likeliest {count} are listed; the rest are drawn thinner.</source>
      <translation>Die {count} wahrscheinlichsten stehen in der Liste; die übrigen sind dünner gezeichnet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>the model's own coordinates</source>
      <translation>Koordinaten des Modells</translation>
    </message>
    <message>
      <location filename="../processing_provider/crew/wording.py" />
      <source>custom CRS</source>
      <translation>eigenes KBS</translation>
    </message>
    <message>
      <location filename="../processing_provider/database_layers.py" />
      <source>A study follows one table or query. These several are read only this once.</source>
      <translation>Eine Studie folgt einer Tabelle oder Abfrage. Diese mehreren werden nur dieses eine Mal gelesen.</translation>
    </message>
    <message>
      <location filename="../processing_provider/database_layers.py" />
      <source>This QGIS cannot connect to {name}.</source>
      <translation>Dieses QGIS kann sich nicht mit {name} verbinden.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>Events: {count}. Open leaks: {leaks}.</source>
      <translation>Ereignisse: {count}. Offene Lecks: {leaks}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>They lose {flow}.</source>
      <translation>Sie verlieren {flow}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>Event {event}, open since {time}: {facts}.</source>
      <translation>Ereignis {event}, offen seit {time}: {facts}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>Sensors: {count}. Warnings: {warnings}.</source>
      <translation>Sensoren: {count}. Warnungen: {warnings}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/findings.py" />
      <source>Read for under {percent} % of the time: {sensors}.</source>
      <translation>In unter {percent} % der Zeit gelesen: {sensors}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Parameters</source>
      <translation>Parameter</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Advanced parameters</source>
      <translation>Fortgeschrittene Parameter</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>The manual (in English)</source>
      <translation>Das Handbuch (englisch)</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>translator-credits</source>
      <translation>Von einem Sprachmodell übersetzt und nicht muttersprachlich geprüft (model-translated).</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Outputs</source>
      <translation>Ausgaben</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Choices: {choices}.</source>
      <translation>Zur Wahl: {choices}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>ticked</source>
      <translation>gewählt</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>not ticked</source>
      <translation>nicht gewählt</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Default: {value}.</source>
      <translation>Vorgabe: {value}.</translation>
    </message>
    <message>
      <location filename="../processing_provider/help_pages.py" />
      <source>Required.</source>
      <translation>Erforderlich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>{parameter} is needed.</source>
      <translation>{parameter} ist erforderlich.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>{parameter} cannot be '{value}'.</source>
      <translation>{parameter} kann nicht '{value}' sein.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Give a number from {least} to {most}.</source>
      <translation>Geben Sie eine Zahl von {least} bis {most} an.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>All files</source>
      <translation>Alle Dateien</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Without it, the zones' inflows alone are watched.</source>
      <translation>Ohne Netz werden nur die Zuflüsse der Zonen überwacht.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>EPANET network or trained model</source>
      <translation>EPANET-Netz oder trainiertes Modell</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Networks and models (*.inp *.INP *.sicams)</source>
      <translation>Netze und Modelle (*.inp *.INP *.sicams)</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Sensor table or point layer</source>
      <translation>Sensortabelle oder Punktlayer</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The fields sensor, element, kind and unit. A point with no element is snapped to the network. With no network: sensor, unit, zone and sign (-1 for an outlet).</source>
      <translation>Die Felder sensor, element, kind und unit. Ein Punkt ohne Element wird am Netz gefangen. Ohne Netz: sensor, unit, zone und sign (-1 für einen Ablauf).</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Table of node and zone</source>
      <translation>Tabelle mit node und zone</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Without it the network is split at pumps, pressure valves and closed links.</source>
      <translation>Ohne sie wird das Netz an Pumpen, Druckventilen und geschlossenen Strängen geteilt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>The field zone and any of connections, population, mains_km, pressure_m and night_use_m3h; or node and zone. Without it a network is split at pumps, pressure valves and closed links.</source>
      <translation>Das Feld zone und beliebige von connections, population, mains_km, pressure_m und night_use_m3h; oder node und zone. Sonst wird ein Netz an Pumpen, Druckventilen und geschlossenen Strängen geteilt.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>CRS of the network's coordinates</source>
      <translation>KBS der Netzkoordinaten</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Leave it empty for local coordinates. Background maps and files for a phone need it.</source>
      <translation>Für lokale Koordinaten leer lassen. Hintergrundkarten und Dateien fürs Smartphone brauchen es.</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>SCADA exports: choose files here, or tables below</source>
      <translation>SCADA-Exporte: hier Dateien wählen oder unten Tabellen</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>SCADA tables in the project</source>
      <translation>SCADA-Tabellen im Projekt</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>CSV, gzip or Excel files, or folders of them, wide or long.</source>
      <translation>CSV-, gzip- oder Excel-Dateien oder Ordner damit, im Breit- oder Langformat.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Train from</source>
      <translation>Trainieren ab</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Train until</source>
      <translation>Trainieren bis</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: local time zone, such as Europe/Amsterdam</source>
      <translation>Exporte: örtliche Zeitzone, etwa Europe/Berlin</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: times with no offset are in UTC</source>
      <translation>Exporte: Zeiten ohne Versatz sind in UTC</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: date order, for dates such as 01/02/2024</source>
      <translation>Exporte: Datumsfolge bei Daten wie 01/02/2024</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: decimal mark in numbers such as 1,234</source>
      <translation>Exporte: Dezimalzeichen in Zahlen wie 1,234</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: encoding, if neither Unicode nor cp1252</source>
      <translation>Exporte: Kodierung, falls weder Unicode noch cp1252</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: good quality flags, such as 0,1</source>
      <translation>Exporte: gute Qualitätskennungen, etwa 0,1</translation>
    </message>
    <message>
      <location filename="../processing_provider/parameters.py" />
      <source>Exports: hold minutes, if only changes are logged</source>
      <translation>Exporte: Haltezeit in Minuten, falls nur Änderungen gespeichert sind</translation>
    </message>
    <message>
      <location filename="../processing_provider/provider.py" />
      <source>SICAMS leak detection</source>
      <translation>SICAMS Leckerkennung</translation>
    </message>
    <message>
      <location filename="../processing_provider/result_layers.py" />
      <source>The results in {folder} are damaged. Run the job again.</source>
      <translation>Die Ergebnisse in {folder} sind beschädigt. Starten Sie die Berechnung erneut.</translation>
    </message>
    <message>
      <location filename="../processing_provider/result_layers.py" />
      <source>{folder} has no {file}. Choose a study, or a folder written by sicams detect.</source>
      <translation>{folder} enthält kein {file}. Wählen Sie eine Studie oder einen Ordner von sicams detect.</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Method</source>
      <translation>Methode</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>tracking follows each leak to its pipe. paper raises alarms on T² and points at a sensor.</source>
      <translation>tracking verfolgt jedes Leck bis zur Leitung. paper alarmiert anhand von T² und zeigt auf einen Sensor.</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Least probability to report</source>
      <translation>Mindestwahrscheinlichkeit für eine Meldung</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Higher gives fewer false reports, and later ones. What is less likely goes on the watch list.</source>
      <translation>Ein höherer Wert ergibt weniger Fehlmeldungen, aber spätere. Was weniger wahrscheinlich ist, kommt auf die Beobachtungsliste.</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Time clusters</source>
      <translation>Zeitklassen</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Covariance</source>
      <translation>Kovarianz</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Whitening</source>
      <translation>Whitening</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Readings to use where the period may hold leaks</source>
      <translation>Zu verwendende Messwerte, wenn der Zeitraum Lecks enthalten kann</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Share of the readings that the cleaning keeps</source>
      <translation>Anteil der Messwerte, den die Bereinigung behält</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Find the zones from the sensors' correlation</source>
      <translation>Zonen aus der Korrelation der Sensoren bestimmen</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Zones to find that way (0: as many as show)</source>
      <translation>So zu bestimmende Zonen (0: so viele wie erkennbar)</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: share of normal readings above the threshold</source>
      <translation>T²: Anteil normaler Messwerte über der Schwelle</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: hours in the moving average</source>
      <translation>T²: Stunden im gleitenden Mittel</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: only these sensors, separated by commas</source>
      <translation>T²: nur diese Sensoren, durch Kommas getrennt</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: find further leaks and repairs during an alarm</source>
      <translation>T²: weitere Lecks und Reparaturen während eines Alarms suchen</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: penalty on those (higher finds fewer)</source>
      <translation>T²: Strafterm dafür (höher findet weniger)</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>T²: regression of flow</source>
      <translation>T²: Regression der Leckrate</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Value at each sensor</source>
      <translation>Wert an jedem Sensor</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>fall: how far it reads below what its zone's other sensors, tanks and pumps predict. z2: the paper's plain z². contribution: its term of T².</source>
      <translation>fall: wie weit er unter dem liegt, was die übrigen Sensoren, Behälter und Pumpen seiner Zone erwarten lassen. z2: das einfache z² der Veröffentlichung. contribution: sein Beitrag zu T².</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: each node's demand, as a share</source>
      <translation>Rauschen: Verbrauch je Knoten, als Anteil</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: each node's slow departure, as a share</source>
      <translation>Rauschen: langsame Abweichung je Knoten, als Anteil</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: day-to-day variation of all demand, as a share</source>
      <translation>Rauschen: tägliche Schwankung des Gesamtverbrauchs, als Anteil</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: seasonal swing of demand, as a share</source>
      <translation>Rauschen: Jahresgang des Verbrauchs, als Anteil</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: pressure and level readings (m)</source>
      <translation>Rauschen: Druck- und Füllstandswerte (m)</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: flow readings, as a share</source>
      <translation>Rauschen: Durchflusswerte, als Anteil</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Noise: readings are rounded to (m or m³/h)</source>
      <translation>Rauschen: Messwerte gerundet auf (m oder m³/h)</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Model error: roughness, as a share</source>
      <translation>Modellfehler: Rauheit, als Anteil</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Model error: diameters, as a share</source>
      <translation>Modellfehler: Durchmesser, als Anteil</translation>
    </message>
    <message>
      <location filename="../processing_provider/settings.py" />
      <source>Model error: base demands, as a share</source>
      <translation>Modellfehler: Grundverbrauch, als Anteil</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>To build on it, open {file} in the Model Designer and save a copy.</source>
      <translation>Um darauf aufzubauen, öffnen Sie {file} in der Modellierung und speichern Sie eine Kopie.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>Find leaks, step by step (a model)</source>
      <translation>Lecks finden, Schritt für Schritt (Modell)</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>A Processing model that chains Import network, Train and Detect.</source>
      <translation>Ein Verarbeitungsmodell, das „Netz importieren“, „Trainieren“ und „Erkennen“ verkettet.</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>Update, then print sheets (a model)</source>
      <translation>Aktualisieren, dann Einsatzblätter drucken (ein Modell)</translation>
    </message>
    <message>
      <location filename="../processing_provider/shipped_model.py" />
      <source>A Processing model that updates a study and prints crew sheets for its new leaks.</source>
      <translation>Ein Verarbeitungsmodell, das eine Studie aktualisiert und Einsatzblätter für ihre neuen Lecks druckt.</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Reservoir</source>
      <translation>Einspeisung</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Tank</source>
      <translation>Behälter</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Junction</source>
      <translation>Knoten</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Placed from its neighbours</source>
      <translation>Nach den Nachbarn platziert</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Pressure</source>
      <translation>Druck</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Level</source>
      <translation>Füllstand</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Silent</source>
      <translation>Stumm</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>{sensor} is silent</source>
      <translation>{sensor} ist stumm</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Most likely pipe</source>
      <translation>Wahrscheinlichste Leitung</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Search first</source>
      <translation>Zuerst absuchen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Search next</source>
      <translation>Danach absuchen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Of an ended event</source>
      <translation>Eines beendeten Ereignisses</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>With an open leak</source>
      <translation>Mit offenem Leck</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>To recover: {span} m³/d</source>
      <translation>Einsparbar: {span} m³/d</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>No week of full nights</source>
      <translation>Keine Woche mit vollständigen Nächten</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>{recoverable} of {leakage} m³/d</source>
      <translation>{recoverable} von {leakage} m³/d</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Strongest</source>
      <translation>Stärkster</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Next</source>
      <translation>Weitere</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>fell</source>
      <translation>gefallen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>rose</source>
      <translation>gestiegen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Fell</source>
      <translation>Gefallen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Rose</source>
      <translation>Gestiegen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>No sensor sees it</source>
      <translation>Von keinem Sensor erfasst</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Smallest leak seen: {span} {unit}</source>
      <translation>Kleinstes erkennbares Leck: {span} {unit}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Proposed sensor</source>
      <translation>Vorgeschlagener Sensor</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Planted event</source>
      <translation>Simuliertes Ereignis</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Planted: {kind}</source>
      <translation>Simuliert: {kind}</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>True report</source>
      <translation>Richtige Meldung</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Repeat</source>
      <translation>Wiederholung</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>False report</source>
      <translation>Fehlmeldung</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>No source reaches it</source>
      <translation>Von keiner Einspeisung erreicht</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Near miss, not joined</source>
      <translation>Beinahe-Anschluss, nicht verbunden</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>On no pipe</source>
      <translation>Auf keiner Leitung</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Guessed</source>
      <translation>Angenommen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Crossing, not joined</source>
      <translation>Kreuzung, nicht verbunden</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Split</source>
      <translation>Geteilt</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Snapped</source>
      <translation>Gefangen</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>No length</source>
      <translation>Ohne Länge</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Drawn twice</source>
      <translation>Doppelt gezeichnet</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Another id in EPANET</source>
      <translation>Andere ID in EPANET</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Not in service</source>
      <translation>Außer Betrieb</translation>
    </message>
    <message>
      <location filename="../processing_provider/styling/styles.py" />
      <source>Service pipe</source>
      <translation>Hausanschlussleitung</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Sheet [% @atlas_featurenumber %] of [% @atlas_totalfeatures %]</source>
      <translation>Blatt [% @atlas_featurenumber %] von [% @atlas_totalfeatures %]</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Date</source>
      <translation>Datum</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Crew</source>
      <translation>Trupp</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>FINDINGS</source>
      <translation>BEFUND</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>LIKELIEST PLACE</source>
      <translation>VERMUTETE STELLE</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>OVERVIEW</source>
      <translation>ÜBERSICHT</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Other pipe</source>
      <translation>Andere Leitung</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>300 m round it</source>
      <translation>300 m Umkreis</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Likeliest place</source>
      <translation>Vermutete Stelle</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>Pipe to search, numbered in order</source>
      <translation>Suchleitung, in Reihenfolge</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>N</source>
      <translation>N</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>LENGTH TO WALK</source>
      <translation>SUCHLÄNGE</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>WATER LOST</source>
      <translation>WASSERVERLUST</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>BEGAN (ESTIMATE)</source>
      <translation>BEGINN (GESCHÄTZT)</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>FLOW</source>
      <translation>LECKRATE</translation>
    </message>
    <message>
      <location filename="../resources/layouts/crew_sheet.qpt" />
      <source>LEAK SEARCH SHEET</source>
      <translation>EINSATZBLATT LECKSUCHE</translation>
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
      <translation>SCADA-Exporte</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Evidence</source>
      <translation>Belege</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Measured and expected</source>
      <translation>Gemessen und erwartet</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Search areas</source>
      <translation>Suchgebiete</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Series</source>
      <translation>Zeitreihen</translation>
    </message>
    <message>
      <location filename="../resources/models/find_leaks.model3" />
      <source>Nodes</source>
      <translation>Knoten</translation>
    </message>
  </context>
</TS>
