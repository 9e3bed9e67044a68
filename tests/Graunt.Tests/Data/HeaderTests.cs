using Graunt.Data;
using static Graunt.Tests.Typed;

namespace Graunt.Tests;

public class HeaderTests
{
    [Theory]
    [InlineData("age", "Age group (years)|AGE_GROUP|Groupe d'âge|Tranche d’âge|Grupo de edad|Faixa Etária|Grupos quinquenais de idade|Age in years|Age (x)|x|AgeGrp|Age of mother")]
    [InlineData("deaths",
        "Number of deaths|No. of deaths|DÉCÈS|Nombre de décès|Defunciones|Número de óbitos|Dx|nDx|Total deaths|Deaths*|Deaths (1)|Deaths (all causes)|n_deaths|D(x,n)")]
    [InlineData("population", "Mid-year population|Population moyenne|Población|População residente|Person-years|Ex|Px|nNx|Exposure to risk|Population (thousands)|POP|Population on 1 January|Population au 1er janvier 2020|Population at mid-2019")]
    [InlineData("nmx", "nMx|NMX|mx|M(x,n)|m(x)|5mx|Death rate per 1,000|Deaths per 100 000 population|Taux de mortalité (‰)|Tasa de mortalidad|Central death rate (mx)|ₙmₓ")]
    [InlineData("nqx", "nqx|qx|Q(x,n)|1000qx|q per 1000|1000 q(x)|Probability of dying|Quotient de mortalité (pour 100 000)|Probabilidade de morte|Death probability between age x and x+1 (qx)")]
    [InlineData("lx", "lx|l(x)|LX|Survivors|Survivants|Number of survivors at age x (lx)|lx - number of people left alive at age x")]
    [InlineData("nLx", "Lx|nLx|NLX|L(x,n)|L(x)|Person-years lived|Person-years (Lx)|nLx - person-years lived between ages x and x+n")]
    [InlineData("ex", "ex|e(x)|Life expectancy|Espérance de vie|Life expectancy (in years) at age x (ex)|Life expectancy (years)")]
    [InlineData("born", "CEB|Children ever born|Number of children ever born|Hijos nacidos vivos")]
    [InlineData("parity", "Mean number of children ever born|Average parity")]
    [InlineData(null, "Age (months)|Weight (kg)|birth weight|birth_date|Year of birth|Source Year|Female literacy|% of Total Deaths|Deaths lower 95% CI|ex_se|Sx|mm1_01|v005|q0_5|Crude Rate|Average age")]
    public void A_header_names_its_role(string? role, string headers)
    {
        HeadingReader reader = new(new ReadOptions());
        Assert.Empty(headers.Split('|').Where(header => reader.Read(header).Role?.Name != role).Select(header => $"{header}: {reader.Read(header).Role}"));
    }

    [Theory]
    [InlineData("male", "M|Male|MEN|Hommes|Masculino|Hombres|Homens|1|Sexe masculin")]
    [InlineData("female", "F|females|Women|Femmes|Mujeres|Mulheres|Feminino|2")]
    [InlineData("both", "Total|T|Both sexes|Ambos sexos|Ensemble|Men and women|Persons")]
    [InlineData(null, "Unknown|9|Ignorado|Other||Male workers")]
    public void A_label_names_its_sex(string? sex, string labels) => Assert.All(labels.Split('|'), label => Assert.Equal(sex, SexLabels.Parse(label)?.Name()));

    [Theory]
    [InlineData("Death rate per 1,000", "20")]
    [InlineData("deaths_per_1000", "20")]
    [InlineData("Taux de mortalité pour 100 000 habitants", "2000")]
    [InlineData("Tasa de mortalidad (por mil)", "20")]
    [InlineData("mx (%)", "2")]
    [InlineData("mx (%)", "2%")]
    [InlineData("1000 mx", "20")]
    [InlineData("mx (x 1000)", "20")]
    [InlineData("Death rate (/1000)", "20")]
    public void A_unit_in_a_header_rescales_a_rate(string header, string rate) => LifeTables($"age,\"{header}\"\n" + Rows($"{{a}},{rate}")).AssertExpectancies(":50");

    [Theory]
    [InlineData("age,deaths,Population (thousands)")]
    [InlineData("age,deaths,Population ('000)")]
    [InlineData("age,deaths,Población (miles)")]
    [InlineData("age,deaths,population\n,,(in 1000s)")]
    [InlineData("Deaths and population (in thousands)\nage,deaths,population")]
    public void Thousands_rescale_only_the_counts_that_they_are_said_of(string header) => LifeTables($"{header}\n0,40,2\n1-4,160,8\n5+,360,18\n").AssertExpectancies(":50");

    [Fact]
    public void A_title_rescales_rates() => LifeTables("\"Death rates per 100,000\"\nage,mx\n" + Rows("{a},2000")).AssertExpectancies(":50");

    [Fact]
    public void A_radix_in_a_title_does_not() => LifeTables("\"Life table per 100,000 born\"\nage,mx,lx\n0,0.02,100000\n1+,0.02,98020\n").AssertExpectancies(":50");

    [Fact]
    public void Words_win_over_a_symbol() => LifeTables("age,mx,Death rate\n" + Rows("{a},0.5,0.02")).AssertExpectancies(":50");

    [Fact]
    public void Two_columns_that_fit_equally_need_a_choice()
    {
        string file = "age,deaths,population,exposure\n" + Rows("{a},{d50},{2p},{p}");
        LifeTables(file).AssertRefused("\"population\" and \"exposure\"", "--column population=");
        LifeTables(file, "--column", "population=exposure").AssertExpectancies(":50");
        LifeTables(file, "--column", "ignore=population").AssertExpectancies(":50");
    }

    [Fact]
    public void Rival_rates_do_not_matter_beside_counts() =>
        LifeTables("age,deaths,population,Rate per 1000,Rate per 100000\n" + Rows("{a},{d50},{p},20,2000")).AssertExpectancies(":50");

    [Fact]
    public void A_column_can_be_kept_as_a_plain_group() =>
        LifeTables("weight,age,deaths,population\n" + Rows("1,{a},{d40},{p}\n2,{a},{d50},{p}"), "--column", "group=weight").AssertExpectancies("weight=1:40 | weight=2:50");

    [Fact]
    public void Figures_with_no_role_make_no_groups() =>
        LifeTables("code,age,deaths,population,rate_se,share,px,flag\n" + Rows("007,{a},{d50},{p},0.{d20},{d25}.5,0.9,x{d20}\n008,{a},{d40},{p},0.{d25},{d20}.5,0.8,y{d20}"))
            .AssertExpectancies("code=007:50 | code=008:40");

    [Theory]
    [InlineData("age,lx,Lx,dx,Dx,Ex", "age lx nLx ndx deaths population", "0,100000,99000,2000,40,2000\n1+,98000,4900000,98000,160,8000")]
    [InlineData("x,l(x),\"D(x,n)\",E(x)", "age lx ndx ex", "0,100000,2000,50\n1+,98000,98000,50")]
    [InlineData("AGE,DX,EX", "age deaths population", "0,40,2000\n1+,160,8000")]
    [InlineData("AGE,LX,DX,LX,EX", "age lx ndx nLx ex", "0,100000,2000,99000,50\n1+,98000,98000,4900000,50.1")]
    [InlineData("Age,Qx,Lx,Ex", "age nqx lx ex", "0,0.02,100000,50\n1+,1,98000,50.1")]
    [InlineData("age,women,ceb,cs", "age women born surviving", "15-19,100,20,18\n20-24,100,90,80")]
    public void Symbols_are_read_with_their_neighbours(string header, string roles, string rows) =>
        Assert.Equal(roles, string.Join(' ', TableReader.Read(InputFile.FromText("a.csv", $"{header}\n{rows}\n"), new(), []).Columns.Select(column => column.Role)));

    [Theory]
    [InlineData("Males,Females", "--column", "women=Females")]
    [InlineData("Male population,Female population")]
    [InlineData("Men,Women")]
    public void The_sex_of_mothers_is_not_their_childrens(string headers, params string[] options)
    {
        string file = $"age,{headers},ceb,cs\n15-19,900,1000,200,180\n20-24,900,1000,1200,1050\n25-29,900,1000,2500,2150\n";
        Outcome outcome = Workspace.RunOn(file, "brass", options);

        Assert.Equal([0.2, 1.2, 2.5], outcome.Numbers("parity"));
        Assert.DoesNotContain("sex", outcome.Rows[0].Keys);
    }

    [Fact]
    public void Beside_H_the_letter_M_is_for_women() =>
        LifeTables("sexo,edad,defunciones,población\n" + Rows("H,{a},{d40},{p}\nM,{a},{d50},{p}")).AssertExpectancies("sexo=male:40 | sexo=female:50");
}
