// The words that tell a list of people from a list of places. All are as `fold` gives them.
import { wordsOf } from '../../engine/text/fold';
import { CATEGORIES } from '../osm/categories';

const setOf = (words: string): Set<string> => new Set(wordsOf(words));

/** Words for a person. Each also counts in the plural. */
export const PERSON_WORDS = setOf(`
  customer cust client cliente clienti kunde kund klant klient asiakas asiakkaat member miembro
  socio membre mitglied patient paciente subscriber abonado abonne buyer shopper guest donor
  employee empleado staff student pupil alumno parent contact contacto person people persona
  user usuario loyalty crm mailing delivery deliveries order pedido home household hogar hogares
  vip клиент покупатель покупатели пациент 客户 顧客 会员 会員 고객`);

/** Kinds of place, in the words of their names and categories. Each also counts in the plural. */
export const PLACE_WORDS = new Set([
  ...Object.values(CATEGORIES).flatMap((kinds) =>
    [...kinds.values()].map((label) => wordsOf(label).at(-1)!),
  ),
  ...setOf(`
    store outlet branch branches rival competitor competition venue poi place business businesses
    landmark anchor coffee pub grill pizza pizzeria burger kitchen diner bistro deli mart grocery
    bakeries pharmacies libraries universities books fitness club studio center plaza square park
    church academy college campus institute elementary primary high inn tower airport harbour
    ltd inc llc gmbh srl company
    tienda local sucursal competencia escuela colegio liceo instituto universidad farmacia
    panaderia supermercado mercado almacen restaurante cafeteria gimnasio banco clinica centro
    estacion parada parque iglesia museo teatro cine loja escola padaria
    magasin ecole lycee pharmacie boulangerie marche gare negozio scuola
    laden filiale schule grundschule gymnasium apotheke backerei markt supermarkt bahnhof
    kauppa koulu apteekki kahvila sklep szkola apteka
    магазин школа гимназия лицей аптека кафе ресторан банк рынок мектеп`),
]);

/** Enough of the commonest given names that a list of people nearly anywhere has its share of them. */
export const GIVEN_NAMES = setOf(`
  mr mrs ms miss sr sra herr frau mme
  aaron adam alan alex alice amanda amy andrew angela ann anna anne anthony ashley barbara ben
  benjamin betty bob brian carol catherine charles charlotte chloe chris christopher claire daniel
  dave david deborah donald donna dorothy edward elizabeth ella emily emma eric eve frank gary
  george grace hannah harry heather helen henry jack jacob james jane jason jeffrey jennifer jessica
  jim joe john jonathan joseph joshua julia julie justin karen kate kelly kenneth kevin kimberly
  laura lauren liam linda lisa lucy margaret mark mary matthew megan melissa mia michael michelle
  mike nancy nicholas nicole noah oliver olivia patricia patrick paul peter rachel rebecca richard
  robert ruth ryan sam samuel sandra sarah scott sharon sophia sophie stephanie stephen steve steven
  susan thomas timothy tom william
  adriana alberto alejandra alejandro ana andrea andres antonio beatriz bruno camila carla carlos
  carmen carolina claudia cristina daniela diego eduardo elena federico fernanda fernando florencia
  francisco gabriel gabriela gonzalo hugo ignacio ines isabel javier jesus joao jorge jose juan
  juliana lucas lucia luis manuel marcelo marcos maria mariana mario marta martin martina mateo
  miguel natalia nicolas pablo paula pedro rafael raul ricardo roberto rodrigo rosa santiago sara
  sebastian sergio silvia sofia teresa tomas valentina veronica
  alain alessandro camille chiara francesca francesco francois giovanni giulia giuseppe isabelle
  jacques jean luca marco marie matteo michel nathalie paolo philippe pierre
  andreas anja christian christine felix florian franz hans jan johann johannes jonas josef jurgen
  katharina klaus lena leon lukas markus monika petra sabine stefan ursula wolfgang
  aino anders antti erik eva ingrid johan juha jukka lars liisa matti mikko sanna timo
  agnieszka andrzej katarzyna krzysztof magdalena marek pawel piotr tomasz
  aigerim alexander alexey andrey aruzhan dmitry ekaterina irina ivan nurlan olga sergey tatiana
  айгерим айгуль александр алексей алия анастасия андрей анна аружан асель владимир дмитрий евгений
  екатерина елена ерлан иван ирина мария михаил наталья николай нурлан ольга сергей светлана татьяна
  abdul ahmed ahmet aisha ali amit amina anil ayse chen deepak fatima fatma hassan hiroshi ibrahim
  kim kumar kwame li liu mehmet mohamed mohammed muhammad mustafa nguyen omar pooja priya rahul raj
  singh wang wei yuki yusuf zhang`);

/** Whether a text has one of the words, as it stands or with the ending of a plural. */
export const mentions = (text: string, known: Set<string>): boolean =>
  wordsOf(text).some((word) =>
    [word, word.replace(/[snыи]$/, ''), word.replace(/e[srn]$/, '')].some((form) =>
      known.has(form),
    ),
  );
