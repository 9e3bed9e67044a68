using Graunt.Data;
using static Graunt.Tests.Typed;

namespace Graunt.Tests;

/// <summary>Each file is typed in its publisher's layout, with made-up figures.</summary>
public class PublisherTests
{
    private const string Sexes = "sex=male:40 | sex=female:50";

    [Fact]
    public void Human_Mortality_Database_counts()
    {
        static string File(string kind, string row) => $"Ruritania, Total Population, {kind} (period 5x1), \tLast modified: 03 Feb 2025;  Methods Protocol: v6 (2017)\n\n"
            + "  Year     Age     Female     Male     Total\n" + Rows(row);
        LifeTables([("a.txt", File("Deaths", "  1990  {a}   {d50}.00  {d40}.00  {d20}.00")), ("b.txt", File("Exposure to risk", "  1990  {a}   {p}.00  {p}.00  {2p}.00"))])
            .AssertExpectancies("Year=1990,sex=female:50 | Year=1990,sex=male:40 | Year=1990,sex=both:40");
    }

    [Fact]
    public void Human_Mortality_Database_life_tables_have_their_sex_in_the_title()
    {
        static string File(string sex, string rate) =>
            $"Ruritania, Life tables (period 5x1), {sex}\tLast modified: 03 Feb 2025\n\n  Year   Age    mx\n" + Rows($"  1990  {{a}}  {rate}");
        LifeTables([("m.txt", File("Males", "0.025")), ("f.txt", File("Females", "0.02")), ("b.txt", File("Total", "0.04"))])
            .AssertExpectancies("Year=1990,sex=female:50 | Year=1990,sex=male:40 | Year=1990,sex=both:25");
    }

    [Fact]
    public void Wonder_keeps_the_totals_of_causes_and_drops_those_of_groups()
    {
        string Block(string sex, string all) =>
            Rows($"\t{sex}\t\"{{a}}\"\t\"{{a}}\"\t\"Mycoses\"\t\"B35-B49\"\t{{d80}}\t{{p}}\tUnreliable\n\"Total\"\t{sex}\t\"{{a}}\"\t\"{{a}}\"\t\t\t{all}\t{{p}}\t1.5")
            + $"\"Total\"\t{sex}\t\t\t\t\t700\t28000\t2.5\n";
        LifeTables("\"Notes\"\t\"Gender\"\t\"Gender Code\"\t\"Ten-Year Age Groups\"\t\"Ten-Year Age Groups Code\"\t\"ICD Sub-Chapter\"\t\"ICD Sub-Chapter Code\"\tDeaths\tPopulation\tCrude Rate\n"
            + Block("\"Female\"\t\"F\"", "{d50}") + Block("\"Male\"\t\"M\"", "{d40}") + "\"Total\"\t\t\t\t\t\t\t1260\t56000\t2.2\n\"---\"\n\"Dataset: made up\"\n\"1. A caveat.\"\n")
            .AssertExpectancies("Gender Code=F,Gender=Female:50 | Gender Code=M,Gender=Male:40");
    }

    [Fact]
    public void Ibge() => LifeTables("Tabela 1 - Tábua Abreviada de Mortalidade, por sexo;;;;;;\n;;;;;;\nGrupos de idade;População;Óbitos;x;Funções da tábua;;\n;;;;l(x);D(x,n);E(x)\n"
        + string.Concat(new[] { ("Total", "{d25}"), ("Homens", "{d40}"), ("Mulheres ", "{d50}") }.Select(block => $"{block.Item1};;;;;;\n"
            + Rows($"{{a}};{{p}};{block.Item2};{{d80}};100000;9;50", "Menos de 1 ano", "1 a 4 anos", "5 anos e mais")))
        + ";;;;;;\nFonte: inventada.;;;;;;\n   x = Idades exatas.;;;;;;\n").AssertExpectancies($"sex=both:25 | {Sexes}");

    [Fact]
    public void Ons() =>
        LifeTables("National Life Tables,,,,,Back to contents\n,,,,,\nPeriod expectation of life,,,,,Statistics Office\nBased on data for the years 2017-2019,,,,,\n,,,,,\n"
        + "Age,Males,,,Females,\nx,mx,ex,,mx,ex\n" + Rows("{a},0.025,40,,0.02,50", "0", "1", "2")).AssertExpectancies(Sexes);

    [Fact]
    public void World_Population_Prospects_life_tables() => LifeTables(
        "SortOrder,LocID,Notes,ISO3_code,Location,VarID,Variant,Time,MidPeriod,SexID,Sex,AgeGrp,AgeGrpStart,AgeGrpSpan,mx,qx,px,lx,dx,Lx,Sx,Tx,ex\n"
        + string.Concat(new[] { "1,900,,,World", "2,4,a,RUR,Ruritania" }.Select((place, i) => string.Concat(new[] { "0,0,1", "1-4,1,4", "5+,5,-1" }.Select((age, j) =>
            $"{place},2,Medium,1950,1950.5,1,Male,{age},{(i == 0 ? "0.025" : "0.02")},0.1{j},0.8{j},9{j}000,1{j},88{j},0.7{j},4{j}00,5{j}\n")))), "--by", "Location")
        .AssertExpectancies("Location=World:40 | Location=Ruritania:50");

    [Fact]
    public void World_Population_Prospects_counts_are_in_thousands()
    {
        string deaths = "LocID,Location,Time,AgeGrp,DeathMale,DeathFemale,DeathTotal\n4,Ruritania,1950,0,0.05,0.04,0.09\n4,Ruritania,1950,1+,0.2,0.16,0.36\n";
        LifeTables([("a.csv", deaths), ("b.csv", "age,sex,population\n0,male,2000\n1+,male,8000\n0,female,2000\n1+,female,8000\n")],
            "--where", "sex=male,female", "--by", "sex").AssertExpectancies(Sexes);
    }

    [Fact]
    public void UNdata()
    {
        static string File(string row) => "\"Country or Area\",\"Year\",\"Area\",\"Sex\",\"Age\",\"Record Type\",\"Reliability\",\"Source Year\",\"Value\",\"Value Footnotes\"\n"
            + Rows($"\"Ruritania\",\"2019\",\"Total\",\"Male\",\"{{a}}\",\"By occurrence\",\"Final\",\"2021\",\"{row}\",\"1\"", "0", "1 - 4", "5 +")
            + "\n\"footnoteSeqID\",\"Footnote\"\n\"1\",\"Data refer to residents.\"\n\"2\",\"Provisional\"\n";
        LifeTables([("UNdata_deaths.csv", File("{d40}")), ("UNdata_Export.csv", File("{p}"))]).AssertExpectancies("Sex=Male,Year=2019:40");
    }

    [Fact]
    public void Eurostat_bulk()
    {
        static string File(string cells) => "freq,unit,sex,age,geo\\TIME_PERIOD\t2019 \t2020 \n" + Rows($"A,NR,F,{{a}},RU\t{cells}", "Y1-4", "Y_GE5", "Y_LT1");
        LifeTables([("estat_demo_magec.tsv", File("{d40} \t{d50} p")), ("estat_demo_pjan.tsv", File("{p} b\t{p}.0 "))],
            "--by", "year").AssertExpectancies("year=2019:40 | year=2020:50");
    }

    [Fact]
    public void Eurostat_labelled()
    {
        static string File(string name, string value) => "STRUCTURE,STRUCTURE_ID,STRUCTURE_NAME,sex,Sex,age,Age class,geo,Geopolitical entity (reporting),TIME_PERIOD,Time,OBS_VALUE,Observation value,OBS_FLAG,CONF_STATUS\n"
            + Rows($"dataflow,ESTAT:X(1.0),{name},F,Females,{{a}},RU,Ruritania,2019,,{value},,p,", "Y_LT1,Less than 1 year", "Y1-4,From 1 to 4 years", "Y_OPEN,Open-ended age class");
        LifeTables([("a.csv", File("Deaths by age and sex", "{d50}")), ("b.csv", File("Population on 1 January by age and sex", "{p}"))], "--by", "geo").AssertExpectancies("geo=RU:50");
    }

    [Fact]
    public void Eurostat_workbook()
    {
        static string File(string name, string cells) => $"Data extracted on 01/02/2024 10:00:00 from [ESTAT],,,,\nDataset: ,{name},,,\nLast updated: ,15/01/2024 23:00,,,\n,,,,\n"
            + "Time frequency,,Annual,,\nUnit of measure,,Number,,\nSex,,Females,,\nTime,,2019,,\n,,,,\nAGE (Labels),Less than 1 year,,1 year or over,\nGEO (Labels),,,,\n"
            + $"{cells}\n,,,,\nSpecial value,,,,\n:,not available,,,\nAvailable flags:,,,,\np,provisional,,,\n";
        LifeTables([("a.csv", File("Deaths by age and sex [demo_magec]", "Ruritania,40,,160,p\nElbonia,50,p,200,")),
            ("b.csv", File("Population on 1 January by age and sex", "Ruritania,2000,,8000,\nElbonia,2000,,8000,"))])
            .AssertExpectancies("GEO (Labels)=Ruritania,sex=female:50 | GEO (Labels)=Elbonia,sex=female:40");
    }

    [Fact]
    public void Datasus()
    {
        string deaths = " Mortalidade - Brasil\nÓbitos p/Residênc por Unidade da Federação e Faixa Etária\nPeríodo:2019\n\"Unidade da Federação\";\"Menor 1 ano\";\"1 a 4 anos\";\"5 anos e mais\";\"Idade ignorada\";\"Total\"\n"
            + "\"15 Pará\";50;200;450;-;700\n\"16 Amapá\";40;160;360;-;560\n\"Total\";90;360;810;-;1260\n Fonte: inventada\nNotas:\n   Dados preliminares, sujeitos a revisão\n";
        string population = " População Residente - Brasil\nPopulação residente por Faixa Etária e Unidade da Federação\nPeríodo:2019\n\"Unidade da Federação\";\"0 a 4 anos\";\"5 anos e mais\";\"Total\"\n"
            + "\"15 Pará\";10000;18000;28000\n\"16 Amapá\";10000;18000;28000\n\"Total\";20000;36000;56000\n&\n";
        LifeTables([("a.csv", deaths), ("b.csv", population)]).AssertExpectancies(
            "Unidade da Federação=15 Pará:40 | Unidade da Federação=16 Amapá:50 | Unidade da Federação=Total:44.4444");
    }

    [Theory]
    [InlineData(",")]
    [InlineData(" ")]
    public void Statistics_Sweden(string gap)
    {
        string File(string title, string men, string women) => $"\"{title} by age, sex and year\"\n\n" + ("\"age\"|\"sex\"|\"2019\"|\"2020\"\n"
            + Rows($"\"{{a}}\"|\"men\"|{men}|{men}\n\"{{a}}\"|\"women\"|{women}|{women}", "0 years", "1 year", "2+ år")).Replace("|", gap);
        LifeTables([("a.csv", File("Deaths", "{d40}", "{d50}")), ("b.csv", File("Mean population", "{p}", "{p}"))], "--where", "year=2020")
            .AssertExpectancies("sex=men,year=2020:40 | sex=women,year=2020:50");
    }

    [Fact]
    public void Statistics_Canada()
    {
        string Element(string name, int id, string value) => $"\"2022/2024\",\"Canada\",\"2016A1\",\"{{a}}\",\"Females\",\"{name}\",\"Unit {id}\",\"{id}\",\"units\",\"0\",\"v{id}{{p}}\",\"1.{{p}}.{id}\",\"{value}\",\"\",\"\",\"\",\"{id}\"";
        string file = "\uFEFFREF_DATE,GEO,DGUID,Age group,Sex,Element,UOM,UOM_ID,SCALAR_FACTOR,SCALAR_ID,VECTOR,COORDINATE,VALUE,STATUS,SYMBOL,TERMINATED,DECIMALS\n"
            + Rows(string.Join('\n',
            Element("Death probability between age x and x+1 (qx)", 1, "0.25"), Element("Margin of error of the death probability (m.e.(qx))", 2, "0.001"),
            Element("Probability of survival between age x and x+1 (px)", 3, "0.75"), Element("Life expectancy (in years) at age x (ex)", 4, "3.5")), "0 years", "1 year", "2 years");
        Assert.Equal([0.25, 0.25, 0.25], Read(file, Roles.Probability));
        Assert.Equal([3.5, 3.5, 3.5], Read(file, Roles.Expectancy));
    }

    [Fact]
    public void WHO_Mortality_Database()
    {
        static string Header(string stem) => string.Join(',', Enumerable.Range(1, 26).Select(number => $"{stem}{number}"));

        // Format 08 has ten-year groups from 5 to 65+, and format 01 single ages under 5 and five-year groups to 85+.
        static string Deaths(int each) => $"{each * 19 / 2},{each / 2},{each * 2},,,,{string.Join(",,", Enumerable.Repeat(each, 7))},,,,,,,0";
        string deaths = $"Country,Admin1,SubDiv,Year,List,Cause,Sex,Frmat,IM_Frmat,{Header("Deaths")},IM_Deaths1,IM_Deaths2,IM_Deaths3,IM_Deaths4\n"
            + $"9990,,,2005,101,1000,1,08,08,{Deaths(50)},25,,,\n9990,,,2005,101,1026,1,08,08,{Deaths(20)},10,,,\n9990,,,2005,101,1027,1,08,08,{Deaths(10)},5,,,\n";
        string population = $"Country,Admin1,SubDiv,Year,Sex,Frmat,{Header("Pop")},Lb\n9990,,,2005,1,01,19000,{string.Join(',', Enumerable.Repeat(1000, 17))},400,400,400,400,400,,,0,1010\n";
        Outcome outcome = LifeTables([("Morticd10_part1", deaths), ("pop", population)]);
        outcome.AssertExpectancies("Sex=1,Year=2005:40");
        outcome.AssertSays("chapters");
    }

    [Fact]
    public void WHO_Global_Health_Observatory() => LifeTables(
        "\"\",\"\",\"2019\",\"2019\",\"2019\",\"2015\",\"2015\",\"2015\"\n\"Indicator\",\"Age Group\",\"Both sexes\",\"Male\",\"Female\",\"Both sexes\",\"Male\",\"Female\"\n"
        + Rows("\"nMx - age-specific death rate between ages x and x+n\",\"{a}\",\"0.0125\",\"0.025\",\"0.02\",\"0.04\",\"0.05\",\"0.025\"", "<1 year", "1-4 years", "5+ years")
        + Rows("\"nLx - person-years lived between ages x and x+n\",\"{a}\",\"{p}\",\"{p}\",\"{p}\",\"{p}\",\"{p}\",\"{p}\"", "<1 year", "1-4 years", "5+ years"))
        .AssertExpectancies("sex=both,year=2019:80 | sex=male,year=2019:40 | sex=female,year=2019:50 | sex=both,year=2015:25 | sex=male,year=2015:20 | sex=female,year=2015:40");

    [Fact]
    public void Inegi()
    {
        string population = "Población total por edad, según sexo\n,Total,Hombres,Mujeres\nTotal,24000,12000,12000\nDe 0 a 2 años,12000,6000,6000\n"
            + "0 Años,4000,2000,2000\n1 Año,4000,2000,2000\n2 Años,4000,2000,2000\n3 años y más,12000,6000,6000\nNo especificado,,,\n";
        string deaths = "Defunciones generales\n,Total,Hombres,Mujeres,No especificado\nTotal,540,300,240,\nMenores de 1 año,90,50,40,\n1-2 años,180,100,80,\n3 años y más,270,150,120,\n\nFUENTE: inventada.\n";
        LifeTables([("a.csv", deaths), ("b.csv", population)]).AssertExpectancies($"sex=both:44.4444 | {Sexes}");
    }

    [Fact]
    public void Insee() => LifeTables(
        [("a.csv", "\"ANNEE\";\"AGE\";\"SEXE\";\"POP\"\n" + Rows("2020;{a};\"M\";{p}\n2020;{a};\"F\";{p}", "0", "1", "2")),
            ("b.csv", "Décès en 2020\nÂge;Hommes;Femmes\n" + Rows("{a};{d40};{d50}", "0", "1", "2"))], "--by", "sex")
        .AssertExpectancies("SEXE=M:40 | SEXE=F:50");

    [Fact]
    public void Insee_quotients_are_per_100_000() => Assert.Equal(
        [0.02, 0.005, 0.004], Read("Quotients de mortalité par âge, pour 100 000 survivants\nAnnée;0 an;1 an;2 ans\n2020;2000;500;400\n", Roles.Probability));

    private static double[] Read(string file, Role role) => DatasetReader.Read([InputFile.FromText("a.csv", file)], new(), []).GroupAt(0).Values(role);
}
