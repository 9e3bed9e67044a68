namespace Graunt.Tests;

public class ModelFitTests
{
    [Theory, MemberData(nameof(ModelFamilyTests.Families), MemberType = typeof(ModelFamilyTests))]
    public void A_noisy_model_table_is_traced_to_its_family_and_level(string name)
    {
        LifeTable truth = ModelFamily.All.Single(family => family.Name == name).AtExpectancy(56.3, Sex.Male).ToLifeTable();
        double[] rates = [.. truth.Rates.Select((rate, i) => rate * (i % 2 == 0 ? 1.02 : 0.98))];

        ModelFit best = ModelFit.Rank(LifeTable.FromRates(truth.Ages, rates, new() { Sex = Sex.Male }))[0];

        Assert.Equal(name, best.Model.Family.Name);
        Assert.Equal(56.3, best.Model.ExpectancyAtBirth, 0.15);

        // An error of 2% in nqx is about 0.01 in half its logit.
        Assert.Equal(0.01, best.Distance, 0.002);
    }

    [Fact]
    public void Data_beyond_a_family_gets_its_last_table_and_a_warning()
    {
        ModelFit fit = ModelFit.FromTable(ModelFamily.LogQuadratic.AtExpectancy(85, Sex.Female).ToLifeTable(), ModelFamily.SouthAsian);

        Assert.Equal(80, fit.Model.ExpectancyAtBirth, 0.001);
        Assert.Contains(fit.Notes, note => note.Kind == "fit-at-end");
    }

    [Fact]
    public void The_logit_model_with_no_change_is_its_standard()
    {
        LifeTable standard = ModelFamily.North.AtLevel(14, Sex.Female).ToLifeTable();

        Assert.All(new LogitModel(standard, 0).ToLifeTable().Expectancies.Zip(standard.Expectancies), pair => Assert.Equal(pair.Second, pair.First, 1e-6));
    }

    [Theory, InlineData(0.3, 0.8), InlineData(-0.6, 1.25)]
    public void The_logit_fit_recovers_its_parameters(double alpha, double beta)
    {
        LifeTable standard = ModelFamily.West.AtLevel(15, Sex.Both).ToLifeTable();
        double Bent(double alive) => 1 / (1 + Math.Exp(2 * (alpha + beta * 0.5 * Math.Log((1 - alive) / alive))));
        LifeTable observed = LifeTable.FromSurvivors(standard.Ages, [.. standard.Ages.Select(age => Bent(standard.SurvivalTo(age.Start)))]);

        LogitModel fitted = LogitModel.Fit(observed, standard);

        Assert.Equal(alpha, fitted.Alpha, 1e-9);
        Assert.Equal(beta, fitted.Beta, 1e-9);
        Assert.Equal(observed.SurvivalTo(60), fitted.ToLifeTable().SurvivalTo(60), 1e-9);
    }
}
