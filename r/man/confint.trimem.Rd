\name{confint.trimem}
\alias{confint.trimem}
\alias{vcov.trimem}
\alias{tidy.trimem}
\alias{glance.trimem}
\alias{augment.trimem}
\title{Intervals and Tidy Tables}
\description{
The precision of a fit's estimates, and its results as data frames. The generics of the last three are those of the
packages \pkg{generics} and \pkg{broom}.
}
\usage{
\method{confint}{trimem}(object, parm, level = 0.95, ...)

\method{vcov}{trimem}(object, ...)

\method{tidy}{trimem}(x, conf.int = FALSE, conf.level = 0.95, exponentiate = FALSE, ...)

\method{glance}{trimem}(x, ...)

\method{augment}{trimem}(x, data = NULL, newdata = NULL, ...)
}
\arguments{
\item{object, x}{A fit from \code{\link{trimem}}.}
\item{parm}{The names or positions of the estimates; by default, all.}
\item{level, conf.level}{The confidence level.}
\item{conf.int}{Whether to add the intervals.}
\item{exponentiate}{Whether to give estimates and intervals as ratios.}
\item{data}{The frame that was fitted; by default, its response and its selected columns.}
\item{newdata}{Other rows.}
\item{...}{Not used.}
}
\details{
Standard errors, and Wald's intervals from them, take the selected columns as given. After a \code{bootstrap}, which
repeats the selection, intervals of 95\% are the bootstrap's. There are no p-values, which would ignore the selection:
report the \code{discoveries}.
}
\value{
\code{confint} gives a matrix of the intervals' ends, and \code{vcov} the covariance of a single regression's
\code{\link{coef}}. \code{tidy} has a row for each estimate, and says whether its column is a \code{discovery}.
\code{glance} has one row, with any held-out scores. \code{augment} adds \code{.fitted}, \code{.lower},
\code{.upper}, \code{.resid}, \code{.component}, \code{.outlier} and \code{.reason}, where they apply.
}
\examples{
confint(trimem(stack.loss ~ ., data = stackloss))
}
