using static Graunt.Data.Roles;

namespace Graunt.Data;

/// <summary>The words for each role in English, French, Spanish and Portuguese. All text here is as <see cref="Words.Fold"/> leaves it.</summary>
internal sealed class Vocabulary
{
    /// <summary>Phrases are parted by commas. A leading ~ marks one that fits only loosely.</summary>
    private static readonly (Role Role, string Phrases)[] Common =
    [
        (Age, "age groups,agegroup,agegrp,age grp,age gp,age class,age band,age range,age interval,age bracket,age category,age cat,age years,age at death,"
            + "age death,age at time death,age last birthday,exact age,exact ages,completed age,single year ages,single year age,single ages,single age,"
            + "five year age groups,five year age group,ten year age groups,5 year age group,5 year age groups,10 year age groups,age mother,mother age,"
            + "mother s age,mothers age,age group mother,maternal age,age woman,age women,age group women,woman s age,groupe age,groupe ages,groupes age,"
            + "groupes ages,classe age,classes age,classe ages,tranche age,tranches age,age revolu,age exact,age atteint,age deces,age mere,edad,edades,"
            + "grupo edad,grupos edad,grupo edades,grupos edades,grupo etario,grupos etarios,grupo quinquenal edad,grupos quinquenales edad,rango edad,"
            + "tramo edad,edad simple,edad exacta,edad madre,idade,idades,faixa etaria,faixas etarias,faixa etaria det,faixa etaria detalhada,fx etaria,"
            + "grupo idade,grupos idade,grupos quinquenais idade,idade simples,idade exata,idades exatas,idade mae,~age start,~age from,~start age,"
            + "~age lower,~lower age,~age min,~age grp start,~agegrpstart,~age group start,~age name"),
        (Width, "age grp span,agegrpspan,age span,age group width,width,interval width,age int,ageint,amplitude,amplitud"),
        (Roles.Sex, "sexe,sexo,genre,genero,sexes,sex name,sex child,sex deceased"),
        (Year, "years covered,calendar year,year death,year occurrence,time period,ref date,reference period,reference year,yr,annee,annees,periode,"
            + "annee deces,ano,anio,periodo,ano obito,ano ocurrencia,ano defuncion,~years,~time,~year registration,~registration year,~ano registro,"
            + "~census year,~survey year"),
        (Cause, "causes,cause death,causes death,cause name,underlying cause,underlying cause death,cause group,icd,icd10,icd 10,icd chapter,icd 10 chapter,"
            + "icd sub chapter,icd 10 113 cause list,icd 10 130 cause list,15 leading causes death,ucd icd chapter,ucd icd sub chapter,"
            + "ucd icd 10 113 cause list,cause deces,causes deces,cause initiale,causa,causas,causa muerte,causas muerte,causa defuncion,causa basica,"
            + "causa morte,causa obito,capitulo cid 10,categoria cid 10,grupo cid 10,causa cid br 10,cid,cid 10,cie 10,cim 10"),
        (Deaths, "death count,death counts,deaths count,deaths all causes,all cause deaths,ndeaths,deaths year,"
            + "deaths during year,deaths last 12 months,deaths past 12 months,deaths last year,deaths past year,deaths previous year,"
            + "dth,dths,deces,morts,defunciones,defuncion,muertes,"
            + "fallecidos,fallecimientos,decesos,obitos,obito,mortes,falecimentos,obitos p residenc,obitos p ocorrenc,~died,~dead"),
        (Population, "popul,pop size,pop count,census population,population census,enumerated population,population enumerated,base population,"
            + "poblacion a mitad ano,poblacion censada,population milieu annee,population recensee,populacao meio ano,populacao recenseada,"
            + "populations,popn,population size,population count,population at risk,population risk,exposures,exposure to risk,exposed to risk,"
            + "person years at risk,person years exposure,personyears,pyrs,pyears,inhabitants,residents,habitants,personnes annees,exposition,poblacion,"
            + "habitantes,exposicion,anos persona,populacao,exposicao,pessoas ano,pessoas anos,pob,~py,~expo,~persons,~people"),
        (Rate, "death rates,mortality rate,mortality rates,central death rate,central mortality rate,central rate mortality,age specific death rate,"
            + "age specific death rates,age specific mortality rate,age specific mortality rates,asdr,asmr,deathrate,taux mortalite,taux deces,"
            + "tasa mortalidad,tasas mortalidad,tasa central mortalidad,tasa especifica mortalidad,taxa mortalidade,taxas mortalidade,"
            + "taxa central mortalidade,taxas centrais mortalidade,taxa especifica mortalidade,~rate,~rates,~taux,~tasa,~taxa,~mortality"),
        (Separation, "average years lived,separation factor,separation factors,facteur separation,factor separacion,fator separacao"),
        (Probability, "probability dying,probabilities dying,probability death,death probability,death probabilities,probdeath,quotient mortalite,"
            + "quotients mortalite,probabilite deces,probabilite deceder,probabilidad morir,probabilidad muerte,riesgo muerte,probabilidade morte,"
            + "probabilidades morte,probabilidade morrer,~quotient,~q"),
        (Survivors, "survivors,left alive,survivants,survie,sobrevivientes,supervivientes,sobreviventes,~surviving"),
        (TableDeaths, "life table deaths,dying,numberdying,deces table,defunciones teoricas,defunciones tabla,obitos tabua"),
        (PersonYears, "person years lived,years lived,pylived,annees vecues,anos vividos,poblacion estacionaria,stationary population,pessoas anos vividos"),
        (PersonYearsAbove, "total person years lived,person years lived above,person years lived above age x,totpylived"),
        (Expectancy, "life expectancy,life expectancies,expectation life,remaining life expectancy,lifexp,esperance vie,esperanza vida,expectativa vida,"
            + "esperanca vida"),
        (ExpectancyAtBirth, "e 0,life expectancy at birth,life expectancy birth,life expectancy at age 0,esperance vie a naissance,esperanza vida al nacer,"
            + "expectativa vida ao nascer,esperanca vida ao nascer"),
        (ExpectancyAtOne, "e 1,life expectancy at age 1,life expectancy at age one,life expectancy at 1,esperance vie a 1 an"),
        (InfantRate, "m 0,1m0,infant death rate"),
        (Completeness, "completude,completitud"),
        (Births, "livebirths,naissances,naissances vivantes,nes vivants,nacimientos,nacidos vivos,nascimentos,nascidos vivos,nados vivos"),
        (Fertility, "fertility rates,age specific fertility rate,age specific fertility rates,nfx,fx,taux fecondite,tasa fecundidad,taxa fecundidade"),
        (Stillbirths, "still births,mort nes,mortinaissances,mortinatos,nacidos muertos,natimortos,nascidos mortos"),
        (InfantDeaths, "deces infantiles,defunciones infantiles,muertes infantiles,obitos infantis"),
        (NeonatalDeaths, "deces neonatals,deces neonataux,defunciones neonatales,muertes neonatales,obitos neonatais"),
        (EarlyNeonatalDeaths, "deces neonatals precoces,defunciones neonatales precoces,obitos neonatais precoces"),
        (MaternalDeaths, "deces maternels,defunciones maternas,muertes maternas,obitos maternos,mortes maternas"),
        (Women, "femmes,mujeres,mulheres"),
        (Born, "children born,ever born,children ever born alive,children born alive,chborn,enfants nes vivants,enfants nes,hijos nacidos vivos,"
            + "hijos nacidos,hijos tenidos,hnv,filhos nascidos vivos,filhos tidos"),
        (Surviving, "surviving children,children alive,children still alive,children living,living children,chsurv,enfants survivants,hijos sobrevivientes,"
            + "hijos vivos,filhos sobreviventes,filhos vivos,~survivors,~survivants,~sobrevivientes,~sobreviventes"),
        (Dead, "dead children,children died,children who died,chdead,enfants decedes,hijos fallecidos,hijos muertos,filhos mortos,filhos falecidos,~died"),
        (Parity, "mean parity,average parity,mean ceb,mean children ever born,average children ever born,parite,parite moyenne,paridez,paridez media,"
            + "parturicao,parturicao media"),
        (ProportionDead, "proportion children dead,prop dead,proportion died,proportion enfants decedes,proporcion hijos fallecidos,proporcao filhos mortos"),
        (MeanAge, "mean age childbearing,mean age at childbearing,mean age at childbirth"),
        (FirstCensus, "population 1,pop 1,census 1,census1,first census,population first census,poblacion 1,poblacion1,populacao 1,populacao1"),
        (SecondCensus, "population 2,pop 2,census 2,census2,second census,population second census,poblacion 2,poblacion2,populacao 2,populacao2"),
        (Weight, "weights,sample weight,sampling weight,survey weight,person weight,perwt,wt,wgt,poids,ponderation,ponderador,factor expansion,"
            + "peso amostral,~peso"),
    ];

    private readonly Dictionary<string, (Role Role, Fit Fit)> phrases = [];
    private readonly IReadOnlyList<Role> wanted;

    public Vocabulary(IReadOnlyList<Role> wanted)
    {
        this.wanted = wanted;
        Known = [.. wanted.Concat(All).DistinctBy(role => role.Name)];
        foreach (Role role in Known)
        {
            foreach (string header in role.Headers.Prepend(role.Name).Where(header => !All.Contains(role) || Symbols.Read(header) is null))
            {
                Add(Words.Fold(header), role, Fit.Words);
            }
        }

        foreach (var (role, list) in Common)
        {
            foreach (string phrase in list.Split(','))
            {
                Add(phrase.TrimStart('~'), Own(role), phrase[0] == '~' ? Fit.Loose : Fit.Words);
            }
        }
    }

    /// <summary>The analysis's roles, then the common ones.</summary>
    public IReadOnlyList<Role> Known { get; }

    /// <summary>Words that add nothing to a role: "number of registered deaths" is "deaths".</summary>
    public static bool IsFiller(string word) =>
        word is "" or "of" or "the" or "in" or "at" or "by" or "for" or "number" or "numbers" or "no" or "nr" or "num" or "n" or "total" or "tot"
        or "registered" or "recorded" or "reported" or "observed" or "estimated" or "estimate" or "estimates" or "annual" or "resident" or "mid" or "midyear"
        or "average" or "mean"
        or "de" or "d" or "du" or "des" or "la" or "l" or "le" or "les" or "au" or "en" or "nombre" or "nb" or "totale" or "moyenne" or "moyen" or "enregistres"
        or "nº" or "effectif"
        or "del" or "el" or "numero" or "totales" or "media" or "registradas" or "registrados" or "estimada" or "cantidad" or "da" or "do" or "dos" or "em"
        or "residente";

    public static bool IsTotal(string words) =>
        words is "total" or "totals" or "totale" or "totaux" or "totales" or "all" or "ensemble" or "tous" or "todos" or "todas" or "grand total";

    public static bool IsValueWord(string words) =>
        words is "value" or "values" or "obs value" or "observation value" or "val" or "count" or "counts" or "number" or "numbers" or "no"
        or "freq" or "frequency" or "valeur" or "nombre" or "effectif" or "effectifs" or "valor" or "numero" or "cantidad" or "quantidade" or "casos"
        or "frequencia";

    /// <summary>Whether the words name what only accompanies figures.</summary>
    public static bool IsAside(string words) =>
        words is "notes" or "note" or "sortorder" or "sort order" or "status" or "symbol" or "terminated" or "decimals" or "vector" or "coordinate" or "uom"
            or "uom id" or "scalar id"
            or "scalar factor" or "conf status" or "obs status" or "crude rate" or "age adjusted rate" or "midperiod" or "sx" or "nsx" or "probsurv" or "last update"
            or "lower" or "upper" or "se" or "flag" or "flags" or "footnote" or "footnotes" or "age end" or "age to" or "end age" or "age max" or "age grp end"
            or "open interval" or "openinterval"
        || words.Contains("standard error", StringComparison.Ordinal) || words.Contains("margin of error", StringComparison.Ordinal)
        || words.Split(' ') is { Length: > 1 } all
        && all.Any(word => word is "se" or "ci" or "lower" or "upper" or "lcl" or "ucl" or "confidence" or "flag" or "flags" or "footnote" or "footnotes");

    /// <summary>The analysis's own role of the same name, where it has one.</summary>
    public Role Own(Role role) => wanted.FirstOrDefault(each => each.Name == role.Name) ?? role;

    public (Role Role, Fit Fit)? Find(string words) => phrases.TryGetValue(words, out var found) ? found : null;

    /// <summary>As <see cref="Find"/>, and then without the words that add nothing.</summary>
    public (Role Role, Fit Fit)? FindCore(string words)
    {
        string[] all = words.Replace("mid year", "mid", StringComparison.Ordinal).Replace("mid period", "mid", StringComparison.Ordinal).Split(' ');
        string[] core = [.. all.Where(word => !IsFiller(word))];
        var found = Find(words) ?? Find(string.Join(' ', all.Where(word => word is not ("of" or "de" or "d")))) ?? Find(string.Join(' ', core));

        // "Mean age" is not an age, nor "number of years" a year; nor is a mean number of children a count.
        bool isMean = all.Any(word => word is "mean" or "average" or "moyenne" or "moyen" or "media");
        if (found is var (role, fit) && Find(words) is null)
        {
            if (isMean && (role == Born || role == Surviving || role == Dead))
            {
                return role == Born ? (Own(Parity), fit) : null;
            }

            if (!role.IsNumber && (isMean || all.Any(word => word is "number" or "total")))
            {
                return null;
            }
        }

        return found ?? (core is [_, .., "years" or "yrs" or "ans" or "annees" or "anos"] && Find(string.Join(' ', core[..^1])) is { } bare
            && (bare.Role == Age || bare.Role.Kind == RoleKind.Measure) ? bare
            : core is [_, .., "code" or "id" or "codes" or "labels" or "label"] && Find(string.Join(' ', core[..^1])) is { Role.IsNumber: false } coded
            ? (coded.Role, Fit.Loose)
            : null);
    }

    private void Add(string phrase, Role role, Fit fit)
    {
        if (!phrases.TryGetValue(phrase, out var earlier) || (wanted.Contains(role) && !wanted.Contains(earlier.Role)))
        {
            phrases[phrase] = (role, fit);
        }
    }
}
