using static Graunt.Data.RoleKind;

namespace Graunt.Analyses;

/// <summary>The columns of survey histories. DHS variables and plain names are separate roles, because they are coded differently and a file can hold both.</summary>
internal static class SurveyRoles
{
    public static readonly Role InterviewCode = new("v008", Measure, "month of interview, as a century-month code");
    public static readonly Role WeightCode = new("v005", Count, "sample weight times 1,000,000");
    public static readonly Role ClusterCode = new("v021", Label, "sampling cluster");
    public static readonly Role StratumCode = new("v022", Label, "sampling stratum, which the jackknife ignores");

    public static readonly Role ChildBorn = Repeated("b3", "month of birth, as a century-month code");
    public static readonly Role ChildAlive = Repeated("b5", "1 if the child is alive and 0 if dead");
    public static readonly Role ChildAgeAtDeath = Repeated("b7", "age at death in months; empty if alive");

    public static readonly Role SiblingSex = Repeated("mm1", "1 for a brother and 2 for a sister");
    public static readonly Role SiblingAlive = Repeated("mm2", "1 if the sibling is alive and 0 if dead");
    public static readonly Role SiblingBorn = Repeated("mm4", "month of birth, as a century-month code");
    public static readonly Role SiblingDied = Repeated("mm8", "month of death, as a century-month code");

    public static readonly Role InterviewDate = new(
        "interview_date", Label, "date of interview", "date of interview", "survey date",
        "date d'entretien", "date de l'enquête", "fecha de entrevista", "data da entrevista");

    public static readonly Role BirthDate = new(
        "birth_date", Label, "date of birth", "date of birth", "birthdate", "dob", "child birth date", "child's date of birth",
        "date de naissance", "fecha de nacimiento", "data de nascimento");

    public static readonly Role DeathDate = new(
        "death_date", Label, "date of death; empty if alive", "date of death", "dod", "date de décès",
        "fecha de defunción", "fecha de muerte", "data do óbito", "data de óbito");

    public static readonly Role AgeAtDeath = new(
        "age_at_death_months", Measure, "age at death in months; empty if alive", "age at death in months",
        "âge au décès en mois", "âge au décès (mois)", "edad al morir (meses)", "idade ao morrer (meses)");

    public static readonly Role Alive =
        new("alive", Label, "yes or 1 if alive, and no or 0 if dead", "child alive", "child is alive", "survival status", "en vie", "vivant", "vivo");
    public static readonly Role Cluster =
        new("cluster", Label, "sampling cluster", "psu", "cluster number", "cluster id", "primary sampling unit", "grappe", "conglomerado");
    public static readonly Role Stratum = new("stratum", Label, "sampling stratum, which the jackknife ignores", "strata", "strate", "estrato");

    public static Role[] Design => [WeightCode, Roles.Weight, ClusterCode, Cluster, StratumCode, Stratum];

    /// <summary>With one row a respondent, the role goes to the first of a numbered run of columns.</summary>
    private static Role Repeated(string name, string description) => new(name, Measure, description, $"{name}_01", $"{name}_1");
}
